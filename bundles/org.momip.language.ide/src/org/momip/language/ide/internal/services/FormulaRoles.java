package org.momip.language.ide.internal.services;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.momip.language.ide.internal.NameKind;
import org.momip.language.internal.validation.Attributes;
import org.momip.language.internal.validation.ConstantFunction;
import org.momip.model.Attribute;
import org.momip.model.BracedSet;
import org.momip.model.Declaration;
import org.momip.model.FunctionCall;
import org.momip.model.MomipPackage.Literals;
import org.momip.model.SetOperation;
import org.momip.model.Statement;

/** What the place of an element asks for, as far as proposals and fixes need to know. */
final class FormulaRoles {
    private FormulaRoles() {}

    /** The element and all that hold it, innermost first. */
    static Stream<EObject> around(EObject element) {
        return Stream.iterate(element, Objects::nonNull, EObject::eContainer);
    }

    static boolean isWithin(EObject element, EStructuralFeature feature) {
        return around(element).anyMatch(outer -> outer.eContainingFeature() == feature);
    }

    /** Bounds, sets, subscripts and filters are constant. A skipped command, which has no statement, can show all. */
    static boolean allowsVariables(EObject element, Optional<Statement> statement) {
        boolean varies = statement.isEmpty()
                || statement.get() instanceof Declaration declaration
                        && !Set.of(NameKind.SET, NameKind.PARAMETER, NameKind.VARIABLE)
                                .contains(FileNames.kindOf(declaration));
        return varies
                && !isWithin(element, Literals.REFERENCE__SUBSCRIPTS)
                && around(element).noneMatch(BracedSet.class::isInstance);
    }

    /** Whether nothing but a set can stand there. */
    static boolean needsSet(EObject element) {
        EObject user = element.eContainer();
        return element.eContainingFeature() == Literals.INDEX_BINDING__SET
                || element.eContainingFeature() == Literals.MEMBERSHIP__SET
                || user instanceof SetOperation
                || user instanceof Attribute attribute && Attributes.namesSuperset(attribute)
                || user instanceof FunctionCall call
                        && ConstantFunction.named(call.getFunction())
                                .filter(function ->
                                        function.takesSet(call.getArguments().indexOf(element)))
                                .isPresent();
    }
}
