package org.momip.solver.internal.wire;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.momip.solver.internal.front.Front;
import org.momip.solver.internal.method.SolveContext;
import org.momip.solver.internal.method.branching.PseudoCosts;
import org.momip.solver.internal.method.strategy.NeighbourhoodSearch;
import org.momip.solver.internal.method.strategy.RootState;
import org.momip.solver.internal.search.Frontier;
import org.momip.solver.internal.search.NodeStrategy;

/** What gives the nodes of the method auto their meaning: the presolved problem. All passes of a solve share it. */
public final class SearchSpace {
    /** Rises whenever the form or the meaning of a node changes, so that an older checkpoint keeps only its points. */
    private static final int NODE_FORM = 1;

    private final SolveContext context;
    private final PseudoCosts pseudoCosts;
    private byte @Nullable [] problemDigest;

    public SearchSpace(SolveContext original) {
        context = original.presolved();
        pseudoCosts = new PseudoCosts(context.graph().variableCount());
    }

    public SolveContext context() {
        return context;
    }

    public PseudoCosts pseudoCosts() {
        return pseudoCosts;
    }

    public Supplier<NodeStrategy> strategies(Front front) {
        RootState rootState = new RootState(context, front.epsilon());
        return () -> new NeighbourhoodSearch(context, front, pseudoCosts, rootState);
    }

    /** Nodes may pass between two searches only if this is the same for both. */
    public byte[] fingerprint(Front front) {
        byte[] known = problemDigest;
        if (known == null) {
            known = Wire.sha256().digest(Wire.bytesOf(out -> {
                out.writeInt(NODE_FORM);
                ProblemWire.write(out, context.graph().problem());
                Wire.writeVector(out, context.root().lower());
                Wire.writeVector(out, context.root().upper());
            }));
            problemDigest = known;
        }
        MessageDigest digest = Wire.sha256();
        digest.update(known);
        return digest.digest(Wire.bytesOf(out -> {
            Wire.writeVector(out, front.margin().sizes());
            for (boolean integral : front.margin().integral()) {
                out.writeBoolean(integral);
            }
        }));
    }

    public void write(DataOutputStream out, Frontier frontier, BoundNames names) throws IOException {
        new FrontierWriter(out, context.root(), names).write(frontier);
    }

    public Frontier read(ByteBuffer in, Front front, BoundNames names) {
        return new FrontierReader(in, context.root(), front, names).read();
    }
}
