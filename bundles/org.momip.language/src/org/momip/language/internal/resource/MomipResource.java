package org.momip.language.internal.resource;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.resource.XtextResource;
import org.momip.language.LoadResult;
import org.momip.language.internal.analysis.CheckedModel;
import org.momip.language.internal.expansion.Expansion;
import org.momip.language.internal.syntax.ParsedModel;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.Sources;

/** A model in an editor. Like any EMF resource, it is for one thread at a time. */
public class MomipResource extends XtextResource {
    /**
     * What is known of one state of the text.
     *
     * @param expansion has parameter values, and a problem to take ranges and curvatures from, in spite of errors
     */
    public record Outcome(ParsedModel parsed, Sources sources, Expansion expansion, LoadResult result) {}

    private @Nullable Outcome latest;

    /** Checks the loaded text. Costly on the first call after each change of it. */
    public Outcome check(Cancellation cancellation) {
        ParsedModel parsed = ((MomipResourceParser.Result) getParseResult()).parsed();
        Outcome outcome = latest;
        if (outcome == null || outcome.parsed() != parsed) {
            CheckedModel checked = CheckedModel.of(String.valueOf(getURI()), parsed, LoadInputs.NONE, cancellation);
            outcome = new Outcome(
                    parsed,
                    checked.sources(),
                    checked.expansion(),
                    checked.lastPass().run(cancellation));
            latest = outcome;
        }
        return outcome;
    }
}
