package org.pokerarena.server.http;

import java.time.Clock;
import org.pokerarena.db.Database;
import org.pokerarena.server.account.Accounts;
import org.pokerarena.server.competition.Hall;
import org.pokerarena.server.lab.Lab;
import org.pokerarena.server.play.PlayRoom;
import org.pokerarena.server.submission.Intake;

/** What the routes work on. */
public record Services(
        Database database, Hall hall, Accounts accounts, Intake intake, PlayRoom room, Lab lab, Clock clock) {}
