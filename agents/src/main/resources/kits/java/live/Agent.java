import java.io.IOException;

public final class Agent {
    /** Your move: one of view.legal(). */
    static Arena.Action act(Arena.View view) {
        int rank = view.card().rank();
        boolean hasPair = view.board().isPresent() && view.board().get().rank() == rank;
        boolean isStrong = hasPair || rank == view.rules().ranks().length() - 1;

        if (isStrong && view.legal().contains(Arena.Action.RAISE)) {
            return Math.random() < 0.8 ? Arena.Action.RAISE : Arena.Action.CALL;
        }
        if (!isStrong && rank == 0 && view.legal().contains(Arena.Action.FOLD)) {
            return Math.random() < 0.9 ? Arena.Action.FOLD : Arena.Action.CALL;
        }
        return Arena.Action.CALL;
    }

    /** Called after each hand. Learn about your opponent here, if you like. */
    static void handOver(Arena.Result result) {}

    public static void main(String[] args) throws IOException {
        int handsAtOnce = 1;
        Arena.runLive(args, Agent::act, Agent::handOver, handsAtOnce);
    }
}
