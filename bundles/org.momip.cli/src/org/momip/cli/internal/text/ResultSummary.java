package org.momip.cli.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.momip.core.Result;
import org.momip.report.internal.text.CoverText;
import org.momip.report.internal.text.Verdict;

/** What a solve prints: its verdict, a table of points, and the files that it wrote. */
public final class ResultSummary {
    private static final int MOST_COVER_LINES = 20;

    private ResultSummary() {}

    public static List<String> lines(Result result, List<Path> written) {
        List<String> lines = new ArrayList<>();
        lines.add(Verdict.headline(result));
        lines.addAll(Verdict.guarantee(result));
        if (!result.enclosure().points().isEmpty()) {
            lines.add("");
            lines.addAll(TerminalTable.lines(result));
            lines.add("");
        }
        if (result.cover().isPresent()) {
            lines.addAll(CoverText.lines(result, MOST_COVER_LINES));
            lines.add("");
        }
        lines.add(Verdict.work(result));
        lines.addAll(written(written));
        return lines;
    }

    public static List<String> written(List<Path> files) {
        return files.isEmpty()
                ? List.of()
                : List.of("Wrote " + files.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
}
