package org.momip.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.momip.core.Problem;
import org.momip.language.ModelLoader;
import org.momip.model.Model;
import org.momip.model.NumberLiteral;
import org.momip.model.ParameterDeclaration;

/** Another bundle, which sees only exported packages and calls no set-up. */
class EmfInEquinoxTest {
    @Test
    void loadsChangesSavesAndExpandsAModel(@TempDir Path folder) throws IOException {
        String text =
                "# The size.\nparam n := 2; # at most 9\nvar x {1..n} binary;\nminimize f: sum {i in 1..n} x[i];\n";
        Path file = Files.writeString(folder.resolve("m.momip"), text);
        Resource resource = new ResourceSetImpl().getResource(URI.createFileURI(file.toString()), true);
        Model model = (Model) resource.getContents().get(0);
        ParameterDeclaration size = (ParameterDeclaration) model.getStatements().get(0);
        NumberLiteral value = (NumberLiteral) size.getAttributes().get(0).getValue();

        value.setValue(0);
        assertEquals(Diagnostic.WARNING, Diagnostician.INSTANCE.validate(model).getSeverity());
        value.setValue(5);
        resource.save(null);

        assertEquals(text.replace(":= 2", ":= 5"), Files.readString(file));
        Problem problem = new ModelLoader().loadResource(resource).problem().orElseThrow();
        assertEquals(5, problem.variables().size());
    }
}
