package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.momip.core.Statistics;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.front.FrontHistory;
import org.momip.solver.internal.front.UpperBound;
import org.momip.solver.internal.method.strategy.ClosingStrategy;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.ObjectiveCut;
import org.momip.solver.internal.search.Search;
import org.momip.solver.internal.search.SearchNode;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.PointWire;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * A worker's part in one search. Between jobs, its front is a copy of the caller's at some earlier moment: a job's own
 * points leave it again. So no node is closed by a point that is neither the caller's nor in the same report.
 */
final class WorkerSearch implements AutoCloseable {
    private final SearchSpace space;
    private final SolveControl control;
    private final int threads;
    private final Front front;
    private final FrontHistory history;
    private final ParcelPacker packer;
    private final StrategyPool strategies;

    /** The pseudo-costs as last reported. The caller has yet to hear of the splits since. */
    private byte[] reportedCosts;

    WorkerSearch(SearchSpace space, SearchJob.Opening opening, int threads) {
        this.space = space;
        this.threads = threads;
        control = space.context().control();
        front = new Front(
                opening.epsilon(), ClosingStrategy.margin(space.context().original(), opening.epsilon()));
        if (!Arrays.equals(opening.fingerprint(), space.fingerprint(front))) {
            throw new IllegalArgumentException("it prepares the problem in another way, and so is of another build");
        }
        front.offerAll(PointWire.readAll(ByteBuffer.wrap(opening.points())));
        history = new FrontHistory(front, opening.seed());
        packer = new ParcelPacker(space, front, history);
        reportedCosts = Wire.bytesOf(space.pseudoCosts()::write);
        strategies = new StrategyPool(space.strategies(front));
    }

    long checksum() {
        return history.checksum();
    }

    /** If this throws or the control stops, the report is void, and so is this search. */
    JobReport run(SearchJob job) {
        Statistics before = control.statistics();
        long polls = control.backendPolls();
        List<SearchNode> batch = take(job);
        FrontHistory.Trial trial = history.beginTrial();
        Frontier left = search(batch.isEmpty() ? rehearsal() : counted(Frontier.of(batch)), job.effort());
        if (control.getAsBoolean()) {
            return JobReport.of(List.of());
        }
        List<JobReport.Replaced> replaced = BoundHeirs.describe(batch, trial);
        Frontier current = counted(left);
        JobReport.Remainder remainder =
                new JobReport.Remainder(packer.pack(current.open()), current.settled(), packer.pack(current.stalled()));
        List<FeasiblePoint> points = trial.points();
        trial.end();
        Statistics after = control.statistics();
        return new JobReport(
                "",
                new Statistics(
                        after.seconds() - before.seconds(),
                        after.nodes() - before.nodes(),
                        after.subproblems() - before.subproblems()),
                control.backendPolls() - polls,
                points,
                replaced,
                job.pseudoCosts().length == 0 ? new byte[0] : reportCosts(),
                remainder);
    }

    private byte[] reportCosts() {
        reportedCosts = Wire.bytesOf(space.pseudoCosts()::write);
        return reportedCosts;
    }

    /** Learns what the job tells, and returns its nodes with the bounds that are current at the caller's. */
    private List<SearchNode> take(SearchJob job) {
        PointWire.readAll(ByteBuffer.wrap(job.points())).forEach(history::append);
        if (history.checksum() != job.after()) {
            throw new IllegalArgumentException("it derives other bounds from the points, and so is of another build");
        }
        if (job.pseudoCosts().length > 0) {
            byte[] own = Wire.bytesOf(space.pseudoCosts()::write);
            space.pseudoCosts().read(ByteBuffer.wrap(job.pseudoCosts()));
            space.pseudoCosts().addSplitsBetween(reportedCosts, own);
        }
        return packer.unpack(job.batch()).stream()
                .map(node -> node.updated(UpperBound::isCurrent))
                .toList();
    }

    /** A node that answers for no bound. It is closed at once, but for the workspace and the root's state. */
    private Frontier rehearsal() {
        return Frontier.of(List.of(new SearchNode(
                space.context().root(), new UpperBound[0], new ObjectiveCut[0], SearchNode.STATE_LOST, 0, 1)));
    }

    private Frontier search(Frontier batch, SearchJob.Effort effort) {
        Search search = new Search(space.context().root(), batch, front, control);
        long end = System.nanoTime() + effort.slice();
        AtomicBoolean progressed = new AtomicBoolean();
        search.searchSlice(
                () -> strategies.borrow(progressed),
                threads,
                () -> progressed.get() && System.nanoTime() - end > 0,
                effort.mostNodes());
        return search.frontier();
    }

    /** Updates the nodes. Those that the points have closed count as searched, as they do on one machine. */
    private Frontier counted(Frontier nodes) {
        Frontier current = nodes.updated(UpperBound::isCurrent);
        for (int closed = current.open().size(); closed < nodes.open().size(); closed++) {
            control.countNode();
        }
        return current;
    }

    @Override
    public void close() {
        strategies.close();
    }
}
