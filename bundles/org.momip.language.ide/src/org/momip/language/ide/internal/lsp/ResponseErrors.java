package org.momip.language.ide.internal.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Makes the errors that answer a request. */
final class ResponseErrors {
    private ResponseErrors() {}

    static ResponseErrorException of(ResponseErrorCode code, String message) {
        return new ResponseErrorException(new ResponseError(code, message, null));
    }

    static <T> CompletableFuture<T> answer(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(of(code, message));
    }
}
