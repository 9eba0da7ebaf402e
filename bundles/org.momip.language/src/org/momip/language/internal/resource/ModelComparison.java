package org.momip.language.internal.resource;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.momip.language.DiagnosticCode;
import org.momip.language.internal.text.Fault;
import org.momip.language.internal.text.FaultException;
import org.momip.language.internal.text.Quoting;
import org.momip.model.MomipPackage;
import org.momip.model.NumberLiteral;
import org.momip.model.OperatorKind;
import org.momip.model.Reference;
import org.momip.model.SignedFormula;
import org.momip.model.Symbol;

/** Tells whether an element says the same as one that was read from text. */
@NonNullByDefault({})
final class ModelComparison {
    private ModelComparison() {}

    static boolean same(Object value, Object read) {
        if (value instanceof List<?> values && read instanceof List<?> others) {
            return values.size() == others.size()
                    && IntStream.range(0, values.size()).allMatch(i -> same(values.get(i), others.get(i)));
        } else if (value instanceof NumberLiteral number && read instanceof SignedFormula signed) {
            return number.getValue() < 0
                    && signed.getSign() == OperatorKind.MINUS
                    && signed.getOperand() instanceof NumberLiteral size
                    && size.getValue() == -number.getValue();
        } else if (value instanceof EObject element && read instanceof EObject other) {
            return element.eClass() == other.eClass()
                    && element.eClass().getEAllStructuralFeatures().stream()
                            .allMatch(feature -> same(written(element, feature), written(other, feature)));
        }
        return Objects.equals(value, read);
    }

    private static Object written(EObject element, EStructuralFeature feature) {
        return feature == MomipPackage.Literals.REFERENCE__TARGET
                ? nameOf((Reference) element)
                : feature.isTransient() ? null : element.eGet(feature);
    }

    static String nameOf(Reference reference) {
        return reference.getTarget() == null || reference.getTarget().eIsProxy()
                ? reference.getSpelling()
                : reference.getTarget().getName();
    }

    static FaultException unwritable(EObject element, String reason) {
        String name =
                element.eClass().getName() + (element instanceof Symbol symbol ? " '" + symbol.getName() + "'" : "");
        return new FaultException(Fault.ofFile(
                DiagnosticCode.SYNTAX, Quoting.oneLine("the " + name + " cannot be written as text: " + reason)));
    }
}
