package org.momip.solver.internal.cluster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.momip.core.Status;
import org.momip.solver.Cluster;
import org.momip.solver.internal.front.Dominance;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.polish.DescentTask;
import org.momip.solver.internal.polish.Descents;
import org.momip.solver.internal.search.SolveControl;

/** Descents on a cluster: each worker gets one stretch of the front. This machine does those that do not come back. */
public final class RemoteDescents implements Descents {
    private record Stretch(int number, Cluster.Worker worker, DescentTask task) {}

    private final Workforce workforce;
    private final Descents local;
    private final SolveControl control;
    private final Runnable watcher;

    public RemoteDescents(Workforce workforce, Descents local, SolveControl control, Runnable watcher) {
        this.workforce = workforce;
        this.local = local;
        this.control = control;
        this.watcher = watcher;
    }

    @Override
    public Supplier<List<FeasiblePoint>> start(DescentTask task) {
        List<Cluster.Worker> workers = workforce.workers();
        List<DescentTask> parts = task.split(workers.size());
        Map<Long, Stretch> out = new HashMap<>();
        for (int number = 0; number < parts.size(); number++) {
            Stretch stretch = new Stretch(number, workers.get(number), parts.get(number));
            out.put(workforce.submit(stretch.worker(), new DescentJob(workforce.setup(), stretch.task())), stretch);
        }
        return () -> {
            List<List<FeasiblePoint>> moved =
                    new ArrayList<>(parts.stream().map(DescentTask::own).toList());
            try {
                collect(out, moved);
            } catch (InterruptedException interrupt) {
                control.stop(Status.CANCELLED);
                Thread.currentThread().interrupt();
            } finally {
                out.keySet().forEach(workforce::cancel);
            }
            return moved.stream().flatMap(List::stream).toList();
        };
    }

    private void collect(Map<Long, Stretch> out, List<List<FeasiblePoint>> moved) throws InterruptedException {
        while (!out.isEmpty() && !control.getAsBoolean()) {
            Optional<Cluster.Reply> reply = workforce.poll();
            Stretch stretch = reply.isPresent() ? out.remove(reply.get().job()) : null;
            if (stretch != null) {
                moved.set(
                        stretch.number(),
                        workforce
                                .read(
                                        stretch.worker(),
                                        reply.get(),
                                        report -> checked(stretch.task().own(), report.points()))
                                .orElseGet(() -> local.start(stretch.task()).get()));
            }
            watcher.run();
        }
    }

    /** The proof rests on the old points, so each gives way only to a design that is at least as good. */
    private List<FeasiblePoint> checked(List<FeasiblePoint> old, List<FeasiblePoint> claimed) {
        List<FeasiblePoint> points = new ArrayList<>(old);
        for (int position = 0; position < points.size(); position++) {
            if (!Arrays.equals(
                    claimed.get(position).variables(), old.get(position).variables())) {
                FeasiblePoint point = workforce.confirm(claimed.get(position));
                if (Dominance.atMost(point.objectives(), old.get(position).objectives())) {
                    points.set(position, point);
                }
            }
        }
        return points;
    }
}
