package org.momip.language.internal.resource;

import com.google.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.resource.IResourceFactory;
import org.momip.language.Diagnostic;
import org.momip.language.internal.script.LinkedModel;
import org.momip.language.internal.text.LoadInputs;
import org.momip.language.internal.text.Sources;
import org.momip.language.internal.validation.CheckState;
import org.momip.language.internal.validation.NameCheck;

/** Loads the files that a resource reads into its resource set, and links them all as one model. */
@NonNullByDefault({})
public final class MomipLinker implements ILinker {
    /** A diagnostic as EMF's resources list them. */
    private record LoadError(String getMessage, String getLocation, int getLine, int getColumn)
            implements Resource.Diagnostic {}

    @Inject
    private IResourceFactory factory;

    @Override
    public void linkModel(EObject model, IDiagnosticConsumer consumer) {
        if (model.eResource() instanceof MomipResource resource && resource.root() == resource) {
            List<MomipResource> parts = new ArrayList<>();
            LinkedModel linked = resource.link(
                    (file, data) -> {
                        parts.add(part(resource, parts, file, data));
                        return parts.get(parts.size() - 1).parsed();
                    },
                    parts);
            if (!resource.isReadOnly()) {
                report(linked, resource.files());
            }
        }
    }

    /** The set's own resource for the file, unless that holds something else or is a part of this model already. */
    private MomipResource part(MomipResource root, List<MomipResource> parts, Sources.Source file, boolean data) {
        URI own = URI.createFileURI(LoadInputs.identity(Path.of(root.name())).toString());
        URI local = URI.createFileURI(LoadInputs.identity(Path.of(file.name())).toString());
        URI uri = root.getURI().isPlatform()
                ? local.deresolve(own, true, true, false).resolve(root.getURI())
                : local;
        ResourceSet set = root.getResourceSet();
        Resource present = set == null ? null : set.getResource(uri, false);
        if (present instanceof MomipResource known
                && known != root
                && known.isLoaded()
                && !parts.contains(known)
                && known.parsed().startsWithData() == data
                && (known.root() == root || known.text().equals(file.text()))) {
            return known;
        }
        MomipResource part = (MomipResource) factory.createResource(uri);
        if (set != null && present == null) {
            set.getResources().add(part);
        }
        part.loadAsPart(root, file, data);
        return part;
    }

    /** As is Xtext's custom, a resource lists the errors of its syntax and its names. Validation finds all others. */
    private static void report(LinkedModel linked, List<MomipResource> files) {
        NameCheck names = new NameCheck(linked, new CheckState(linked.declarations(), linked.faults()));
        linked.script().statements().stream()
                .filter(statement -> !linked.script().errors().isBroken(statement))
                .forEach(names::check);
        List<Diagnostic> errors = linked.faults().diagnostics().stream()
                .filter(Diagnostic::isError)
                .toList();
        for (MomipResource file : files) {
            file.getErrors().clear();
            errors.stream().filter(error -> file.holds(error.place())).forEach(error -> file.getErrors()
                    .add(new LoadError(
                            error.message(),
                            file.getURI().toString(),
                            error.place().line(),
                            error.place().column())));
        }
    }
}
