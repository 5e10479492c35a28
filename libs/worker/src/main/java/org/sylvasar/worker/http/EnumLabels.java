package org.sylvasar.worker.http;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.sylvasar.contracts.Labelled;

/** The OpenAPI scanner cannot call the label that enums inherit, and would list their constants' names. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class EnumLabels implements OASFilter {
    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(name -> ((Labelled) name::toString).label())
                    .toList());
        }
        return schema;
    }
}
