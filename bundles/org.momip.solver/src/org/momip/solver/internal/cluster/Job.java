package org.momip.solver.internal.cluster;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.momip.core.backend.Backend;
import org.momip.core.backend.Box;
import org.momip.core.internal.graph.Graph;
import org.momip.core.internal.graph.GraphBuilder;
import org.momip.solver.internal.front.FeasiblePoint;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.search.SolveControl;
import org.momip.solver.internal.wire.ProblemWire;
import org.momip.solver.internal.wire.SearchSpace;
import org.momip.solver.internal.wire.Wire;

/**
 * A batch of nodes with all that is needed to search them, so that any worker can take it.
 *
 * @param setup the backend's id, the problem and its ranges; the same bytes for a whole solve
 * @param pass tells the searches apart, whose points a worker keeps from job to job
 * @param slice the nanoseconds after which no further node is begun
 * @param nodes in the form of {@link SearchSpace#write}
 */
record Job(
        byte[] setup,
        long pass,
        double[] epsilon,
        byte[] fingerprint,
        long slice,
        List<FeasiblePoint> points,
        byte[] nodes) {
    byte[] toBytes() {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, JobRunner.VERSION);
            Wire.writeBytes(out, setup);
            out.writeLong(pass);
            Wire.writeVector(out, epsilon);
            Wire.writeBytes(out, fingerprint);
            out.writeLong(slice);
            Wire.writePoints(out, points);
            Wire.writeBytes(out, nodes);
        });
    }

    static Job of(byte[] bytes) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        String version = Wire.readText(in);
        if (!version.equals(JobRunner.VERSION)) {
            throw new IllegalArgumentException("it has the version " + JobRunner.VERSION + ", and not " + version);
        }
        return new Job(
                Wire.readBytes(in),
                in.getLong(),
                Wire.readVector(in),
                Wire.readBytes(in),
                in.getLong(),
                Wire.readPoints(in),
                Wire.readBytes(in));
    }

    static byte[] setupOf(SolveContext context) {
        return Wire.bytesOf(out -> {
            Wire.writeText(out, context.backend().id());
            ProblemWire.write(out, context.graph().problem());
            Box root = context.root();
            for (double[] ends : List.of(root.lower(), root.upper(), root.objectiveLower(), root.objectiveUpper())) {
                Wire.writeVector(out, ends);
            }
        });
    }

    /** What {@link #setupOf} was given, with a control of its own. */
    SolveContext context(List<Backend> backends) {
        ByteBuffer in = ByteBuffer.wrap(setup);
        String id = Wire.readText(in);
        Backend backend = backends.stream()
                .filter(offered -> offered.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("it lacks the backend '" + id + "'"));
        Graph graph = GraphBuilder.build(ProblemWire.read(in));
        Box root = new Box(Wire.readVector(in), Wire.readVector(in), Wire.readVector(in), Wire.readVector(in));
        return SolveContext.of(graph, root, backend, Optional.empty(), new SolveControl(Optional.empty()));
    }
}
