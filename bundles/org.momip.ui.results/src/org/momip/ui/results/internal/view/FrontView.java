package org.momip.ui.results.internal.view;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.util.Throttler;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.momip.report.internal.ResultFormat;
import org.momip.ui.results.internal.files.FileDialogs;
import org.momip.ui.results.internal.files.ModelFinder;
import org.momip.ui.results.internal.files.ViewExport;
import org.momip.ui.results.internal.request.Refinement;
import org.momip.ui.results.internal.runs.Exploration;
import org.momip.ui.results.internal.runs.ListedRun;
import org.momip.ui.results.internal.runs.RunList;
import org.momip.ui.results.internal.runs.SourceModel;
import org.momip.ui.results.internal.tables.DesignText;

/** The results view. It shows one of the listed runs, and remembers how the user left each. */
public final class FrontView extends ViewPart {
    public static final String ID = "org.momip.ui.results.front";

    private static final Duration BETWEEN_UPDATES = Duration.ofMillis(250);

    private final Map<ListedRun, Exploration> explorations = new HashMap<>();
    private final Action save = DropDown.command("Save the Result\u2026", () -> save(ResultFormat.JSON));
    private final Action reset =
            DropDown.command("Reset Zoom and Turn", () -> shown().ifPresent(Exploration::resetView));
    private final Action remove = DropDown.command(
            "Remove This Run", () -> shown().map(Exploration::run).ifPresent(RunList.shared()::remove));
    private final Action stop = DropDown.command(
            "Stop This Solve", () -> shown().map(Exploration::run).ifPresent(ListedRun::requestStop));
    private final Action resume =
            DropDown.command("Continue", () -> continuation().ifPresent(Refinement::send));
    private Optional<Exploration> shown = Optional.empty();
    private @Nullable FrontPanels panels;

    /** Brings the view to the front with this run, and leaves the keyboard where it is. For any thread. */
    public static void reveal(ListedRun run) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> {
            IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
            IWorkbenchPage page = window == null ? null : window.getActivePage();
            try {
                if (page != null
                        && !workbench.isClosing()
                        && page.showView(ID, null, IWorkbenchPage.VIEW_VISIBLE) instanceof FrontView view) {
                    view.show(run);
                }
            } catch (PartInitException failure) {
                ILog.get().log(failure.getStatus());
            }
        });
    }

    @Override
    public void createPartControl(@Nullable Composite container) {
        Composite parent = Objects.requireNonNull(container);
        panels = new FrontPanels(parent, this);
        ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.COPY.getId(),
                        DropDown.command("Copy", () -> DesignMenu.copy(this, DesignText::table)));
        resume.setToolTipText("Continue This Stopped Solve");
        getViewSite().getActionBars().getToolBarManager().add(resume);
        contribute(stop, images.getImageDescriptor(ISharedImages.IMG_ELCL_STOP));
        contribute(
                reset,
                ResourceLocator.imageDescriptorFromBundle(FrontView.class, "icons/reset.png")
                        .orElseThrow());
        contribute(
                DropDown.command("Open a Result\u2026", this::open),
                images.getImageDescriptor(ISharedImages.IMG_OBJ_FOLDER));
        contribute(save, images.getImageDescriptor(ISharedImages.IMG_ETOOL_SAVEAS_EDIT));
        contribute(remove, images.getImageDescriptor(ISharedImages.IMG_ELCL_REMOVE));
        Throttler updates = new Throttler(parent.getDisplay(), BETWEEN_UPDATES, () -> {
            if (!parent.isDisposed()) {
                catchUp();
            }
        });
        Runnable listener = updates::throttledExec;
        RunList.shared().listen(listener);
        parent.addDisposeListener(event -> RunList.shared().forget(listener));
        catchUp();
    }

    @Override
    public void setFocus() {
        panels().setFocus();
    }

    Optional<Exploration> shown() {
        return shown;
    }

    FrontPanels panels() {
        return Objects.requireNonNull(panels);
    }

    void show(ListedRun run) {
        shown = Optional.of(explorationOf(run));
        catchUp();
    }

    void open() {
        dialogs().chooseResult(shown.map(Exploration::run)).ifPresent(ResultOpener::open);
    }

    void save(ResultFormat format) {
        shown.ifPresent(present -> dialogs().save(present.run(), export(present), format));
    }

    ViewExport export(Exploration present) {
        return new ViewExport(
                present.chart(), panels().points().rows(), present.run().model().map(SourceModel::problem));
    }

    FileDialogs dialogs() {
        return new FileDialogs(getSite().getShell());
    }

    private void contribute(Action action, ImageDescriptor image) {
        action.setImageDescriptor(image);
        action.setToolTipText(action.getText());
        getViewSite().getActionBars().getToolBarManager().add(action);
    }

    private Exploration explorationOf(ListedRun run) {
        return Objects.requireNonNull(
                explorations.computeIfAbsent(run, absent -> new Exploration(run, () -> panels().explored())));
    }

    /** A restored run gets its model only when it is first shown, since loading fifty would delay the start. */
    private static void seekModel(ListedRun run) {
        boolean first = run.beginSeekingModel();
        if (first) {
            Job.createSystem("Loading the model of " + run.title(), (ICoreRunnable)
                            monitor -> ModelFinder.search(run, IProgressMonitor.nullSafe(monitor)))
                    .schedule();
        }
    }

    private Optional<Refinement> continuation() {
        return shown.filter(present -> !present.running()).flatMap(present -> {
            Path checkpoint = RunList.shared().checkpoint(present.run());
            return present.result()
                    .source()
                    .filter(source -> Files.exists(checkpoint))
                    .map(source -> new Refinement(source, present.result().limits(), checkpoint, true));
        });
    }

    private void catchUp() {
        List<ListedRun> runs = RunList.shared().all();
        explorations.keySet().retainAll(runs);
        shown = shown.filter(present -> runs.contains(present.run()))
                .or(() -> runs.stream().findFirst().map(this::explorationOf));
        shown.ifPresent(present -> present.catchUp(runs));
        List.of(save, reset, remove).forEach(action -> action.setEnabled(shown.isPresent()));
        stop.setEnabled(shown.filter(Exploration::running).isPresent());
        resume.setEnabled(continuation().isPresent());
        shown.map(Exploration::run).ifPresent(FrontView::seekModel);
        panels().update();
    }
}
