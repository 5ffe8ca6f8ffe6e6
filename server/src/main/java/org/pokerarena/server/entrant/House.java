package org.pokerarena.server.entrant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.pokerarena.agents.house.Bot;
import org.pokerarena.agents.house.HouseAgent;
import org.pokerarena.agents.house.TableBot;
import org.pokerarena.agents.house.Trained;
import org.pokerarena.db.AgentKey;
import org.pokerarena.db.AgentVersion;
import org.pokerarena.db.Agents;
import org.pokerarena.db.Exploitability;
import org.pokerarena.db.NewVersion;
import org.pokerarena.solver.poker.Rules;
import org.pokerarena.solver.strategy.Strategy;
import org.pokerarena.solver.strategy.StrategyFile;

/** The house agents. Each is trained for a game once, and from then on comes from the database. */
public final class House {
    private final Agents agents;
    private final Games games;
    private final Map<Key, Ready> ready = new ConcurrentHashMap<>();
    private final Map<Key, Object> turns = new ConcurrentHashMap<>();

    private record Key(String game, HouseAgent agent) {}

    private record Ready(AgentVersion version, Bot bot) {}

    public House(Agents agents, Games games) {
        this.agents = agents;
        this.games = games;
    }

    /** Trains and stores the agent, if the database does not have it. */
    public AgentVersion version(String game, HouseAgent agent) {
        return prepare(new Key(game, agent)).version();
    }

    /** Every house agent that can play a game, by name. */
    public Map<String, Bot> bots(String game) {
        Map<String, Bot> bots = new LinkedHashMap<>();
        for (HouseAgent agent : HouseAgent.values()) {
            bots.put(agent.toString(), prepare(new Key(game, agent)).bot());
        }
        return bots;
    }

    public Bot bot(AgentVersion version) {
        return prepare(new Key(
                        version.agent().game(),
                        HouseAgent.named(version.fingerprint()).orElseThrow()))
                .bot();
    }

    private Ready prepare(Key key) {
        Rules rules = games.rules(key.game());
        synchronized (turns.computeIfAbsent(key, unseen -> new Object())) {
            Ready found = ready.get(key);
            if (found == null) {
                found = agents.versions(key.game(), key.agent().toString()).stream()
                        .filter(version -> version.kind() == AgentVersion.Kind.HOUSE)
                        .findFirst()
                        .map(version -> restore(rules, key.agent(), version))
                        .orElseGet(() -> train(rules, key));
                ready.put(key, found);
            }
            return found;
        }
    }

    private Ready train(Rules rules, Key key) {
        Trained trained = key.agent().train(rules, progress -> {});
        Strategy strategy = trained.bot().strategy(progress -> {});
        Exploitability.Kind kind = trained.bot().isTable() ? Exploitability.Kind.EXACT : Exploitability.Kind.ESTIMATE;
        AgentVersion version = agents.add(new NewVersion(
                new AgentKey(key.game(), key.agent().toString(), Optional.empty()),
                AgentVersion.Kind.HOUSE,
                key.agent().toString(),
                Optional.of(new AgentVersion.Recipe(trained.algorithm(), trained.budget(), trained.seed())),
                Optional.of(StrategyFile.format(strategy)),
                Optional.empty(),
                Optional.of(new Exploitability(strategy.exploitability(), kind))));
        return new Ready(version, trained.bot());
    }

    /** An agent that is no table has nothing to train: its stored strategy only describes it. */
    private Ready restore(Rules rules, HouseAgent agent, AgentVersion version) {
        Bot bot = version.isTable()
                ? new TableBot(StrategyFile.parse(agents.strategy(version.id()), rules, "stored for " + agent))
                : agent.train(rules, progress -> {}).bot();
        return new Ready(version, bot);
    }
}
