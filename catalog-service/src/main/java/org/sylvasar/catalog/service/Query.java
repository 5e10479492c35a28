package org.sylvasar.catalog.service;

import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Labelled;
import org.sylvasar.contracts.Names;
import org.sylvasar.raster.text.Decimals;

/** A request's query parameters. One that is wrong is refused by name, where the framework would answer 404. */
record Query(UriInfo request) {
    @Nullable
    String text(String name) {
        String text = request.getQueryParameters().getFirst(name);
        return text == null || text.isBlank() ? null : text.strip();
    }

    @Nullable
    Double number(String name) {
        String text = text(name);
        return text == null
                ? null
                : Decimals.parse(text)
                        .orElseThrow(() -> new InvalidInputException(name, "'" + text + "' is not a number"));
    }

    @Nullable
    Boolean flag(String name) {
        String text = text(name);
        if (text != null && !text.matches("true|false")) {
            throw new InvalidInputException(name, "must be true or false, not '" + text + "'");
        }
        return text == null ? null : Boolean.valueOf(text);
    }

    <T extends Labelled> @Nullable T choice(String name, T[] choices) {
        String text = text(name);
        return text == null ? null : Names.choose(name, text, List.of(choices), Labelled::label);
    }
}
