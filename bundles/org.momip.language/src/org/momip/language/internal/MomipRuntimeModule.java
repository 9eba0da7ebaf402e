package org.momip.language.internal;

import com.google.inject.Binder;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parsetree.reconstr.impl.TokenUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.momip.language.internal.resource.MomipLinker;
import org.momip.language.internal.resource.MomipResource;
import org.momip.language.internal.resource.MomipResourceParser;
import org.momip.language.internal.resource.MomipResourceValidator;
import org.momip.language.internal.resource.MomipScopeProvider;
import org.momip.language.internal.resource.MomipSerializer;
import org.momip.language.internal.syntax.LiteralConverter;

/** Binds Xtext's services to the parser, linker and checks that the loader uses. */
public class MomipRuntimeModule extends AbstractMomipRuntimeModule {
    @Override
    public Class<? extends IParser> bindIParser() {
        return MomipResourceParser.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return LiteralConverter.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return MomipResource.class;
    }

    @Override
    public Class<? extends ILinker> bindILinker() {
        return MomipLinker.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return MomipScopeProvider.class;
    }

    @Override
    public Class<? extends ISerializer> bindISerializer() {
        return MomipSerializer.class;
    }

    public void configureSerializerParts(Binder binder) {
        binder.bind(TokenUtil.class).to(MomipSerializer.HiddenTokens.class);
        binder.bind(ICrossReferenceSerializer.class).to(MomipSerializer.Names.class);
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return MomipResourceValidator.class;
    }
}
