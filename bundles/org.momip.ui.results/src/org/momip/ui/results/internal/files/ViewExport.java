package org.momip.ui.results.internal.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.momip.core.Enclosure;
import org.momip.core.Problem;
import org.momip.core.Result;
import org.momip.core.internal.file.AtomicFile;
import org.momip.report.ResultFile;
import org.momip.report.internal.ResultFormat;
import org.momip.report.internal.ResultWorkbook;
import org.momip.report.internal.chart.ChartFiles;
import org.momip.report.internal.chart.ChartSpec;
import org.momip.report.internal.html.HtmlReport;

/**
 * What the view shows at one moment, ready to be written. JSON gets the whole result, since its proof is about all the
 * points; CSV and a workbook get the table's rows; a picture gets the chart, without the ring round the chosen point; a
 * report gets the chart, its points and the chosen designs.
 *
 * @param rows the listed points, in the table's order
 * @param problem gives a workbook its slacks
 */
public record ViewExport(ChartSpec chart, List<Integer> rows, Optional<Problem> problem) {
    /** Writes in the background, and tells the user of a failure. */
    public Job write(ResultFormat format, Path file) {
        ICoreRunnable writing = monitor -> {
            try {
                format.checkAvailable();
                writeNow(format, file);
            } catch (IOException failure) {
                FileFailures.show("Cannot write " + file, failure);
                return;
            }
            refresh(file);
        };
        Job job = Job.create("Writing " + file.getFileName(), writing);
        job.schedule();
        return job;
    }

    private void writeNow(ResultFormat format, Path file) throws IOException {
        ChartSpec.Emphasis shown = chart.emphasis();
        ChartSpec picture = chart.withEmphasis(
                new ChartSpec.Emphasis(List.of(), shown.marked(), shown.colouredByIntegers(), shown.kept()));
        switch (format) {
            case JSON -> ResultFile.at(file).write(chart.result());
            case CSV -> ResultFile.at(file).write(listedOnly());
            case XLSX ->
                AtomicFile.replace(file, stream -> ResultWorkbook.write(chart.result(), rows, problem, stream));
            case PNG -> AtomicFile.replace(file, stream -> ChartFiles.writePng(picture, stream));
            case SVG -> AtomicFile.replace(file, stream -> ChartFiles.writeSvg(picture, stream));
            default -> AtomicFile.replace(file, stream -> HtmlReport.write(chart, stream));
        }
    }

    private Result listedOnly() {
        Result whole = chart.result();
        Enclosure listed =
                new Enclosure(rows.stream().map(whole.enclosure().points()::get).toList(), List.of(), List.of());
        return whole.toBuilder().enclosure(listed).build();
    }

    private static void refresh(Path file) throws CoreException {
        for (IFile written : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            written.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }
}
