package org.pokerarena.server.entrant;

import java.util.Optional;
import org.pokerarena.db.AgentKey;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Exploitability;
import org.pokerarena.db.NewVersion;
import org.pokerarena.server.archive.Archive;
import org.pokerarena.server.deal.Sha256;
import org.pokerarena.server.scoring.Estimate;
import org.pokerarena.solver.strategy.Strategy;
import org.pokerarena.solver.strategy.StrategyFile;

/** What a new version is made of: a table, a live program, or a policy program with the table that it gave. */
public record Content(Optional<Strategy> table, Optional<Archive> program, Optional<Estimate> lowerBound) {
    NewVersion asVersionOf(AgentKey agent) {
        Optional<String> text = table.map(StrategyFile::format);
        Optional<byte[]> bytes = program.map(Archive::bytes);
        return new NewVersion(
                agent,
                program.isEmpty()
                        ? AgentVersion.Kind.TABLE
                        : table.isEmpty() ? AgentVersion.Kind.LIVE : AgentVersion.Kind.POLICY,
                Sha256.hex(bytes.map(Sha256::hex).orElse("") + text.orElse("")),
                Optional.empty(),
                text,
                bytes,
                table.map(known -> new Exploitability(known.exploitability(), Exploitability.Kind.EXACT))
                        .or(() -> lowerBound.map(Content::bound)));
    }

    static Exploitability bound(Estimate won) {
        return new Exploitability(won.value(), won.ci95(), Exploitability.Kind.LOWER_BOUND);
    }
}
