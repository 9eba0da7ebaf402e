package org.momip.language.internal.resource;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.momip.language.Diagnostic;
import org.momip.language.DiagnosticCode;
import org.momip.language.SourcePlace;
import org.momip.language.internal.text.Cancellation;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.SourceText;
import org.momip.model.Model;

/**
 * Gives the loader's diagnostics of one file, as Xtext's issues in every mode and as EMF's diagnostics of a model. An
 * issue's data are {@code key=value} strings.
 */
@NonNullByDefault({})
public final class MomipResourceValidator extends EObjectValidator implements IResourceValidator {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        if (!(resource instanceof MomipResource model) || model.getContents().isEmpty()) {
            return List.of();
        }
        try {
            MomipResource.Outcome checked = model.check(new Cancellation(() -> cancel != null && cancel.isCanceled()));
            SourceText text = new SourceText(model.name(), model.text());
            return checked.result().diagnostics().stream()
                    .filter(found -> model.holds(found.place()))
                    .map(found -> issue(found, text, model))
                    .toList();
        } catch (FaultException e) {
            SourceText none = new SourceText(model.name(), "");
            return List.of(issue(none.locate(e.fault()), none, model));
        } catch (CancellationException e) {
            // Xtext's callers know a cancel only by the error that this throws.
            new OperationCanceledManager().throwOperationCanceledException();
            throw e;
        }
    }

    /** A diagnostic's source is its code, and its data are the model and the issue. */
    @Override
    public boolean validate(EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
        List<Issue> issues = element instanceof Model ? validate(element.eResource(), CheckMode.ALL, null) : List.of();
        for (Issue issue : chain == null ? List.<Issue>of() : issues) {
            int severity =
                    switch (issue.getSeverity()) {
                        case ERROR -> BasicDiagnostic.ERROR;
                        case WARNING -> BasicDiagnostic.WARNING;
                        default -> BasicDiagnostic.INFO;
                    };
            chain.add(new BasicDiagnostic(
                    severity, issue.getCode(), 0, issue.getMessage(), new Object[] {element, issue}));
        }
        return issues.stream().noneMatch(issue -> issue.getSeverity() == Severity.ERROR);
    }

    private static Issue issue(Diagnostic diagnostic, SourceText text, Resource resource) {
        SourcePlace start = diagnostic.place();
        SourcePlace end = text.place(start.offset() + start.length(), 0);
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(
                switch (diagnostic.severity()) {
                    case ERROR -> Severity.ERROR;
                    case WARNING -> Severity.WARNING;
                    case NOTICE -> Severity.INFO;
                });
        issue.setCode(diagnostic.code().id());
        issue.setMessage(diagnostic.message());
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(diagnostic.code() == DiagnosticCode.SYNTAX);
        issue.setUriToProblem(resource.getURI());
        issue.setOffset(start.offset());
        issue.setLength(start.length());
        issue.setLineNumber(start.line());
        issue.setColumn(start.column());
        issue.setLineNumberEnd(end.line());
        issue.setColumnEnd(end.column());
        issue.setData(new TreeMap<>(diagnostic.data())
                .entrySet().stream()
                        .map(entry -> entry.getKey() + "=" + entry.getValue())
                        .toArray(String[]::new));
        return issue;
    }
}
