package org.specwright.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.specwright.core.store.Document;
import org.specwright.core.text.Words;
import org.specwright.model.Model;
import org.specwright.model.profile.Profile;
import org.specwright.model.profile.Property;

/** A profile and its figures, as JSON and as text. The keys are a promise to scripts. */
final class ProfileSummary {
    private ProfileSummary() {}

    static Document json(Profile profile) {
        return json(profile, ModelSummary::json);
    }

    /** @param ofModel what the command would print for that model alone */
    static Document json(Profile profile, Function<Model, Document> ofModel) {
        return json(profile, ofModel, (derived, json) -> json);
    }

    static Document json(
            Profile profile, Function<Model, Document> ofModel, BiFunction<Property, Document, Document> ofDerived) {
        List<Document> measured = new ArrayList<>();
        List<Document> derived = new ArrayList<>();
        for (Property each : profile.properties()) {
            if (each instanceof Property.Derived own) {
                derived.add(shown(
                        each,
                        ofDerived.apply(
                                each,
                                new Document()
                                        .put("property", own.name())
                                        .put("expression", own.formula().expression()))));
            } else {
                measured.add(shown(each, ofModel.apply(profile.modelOf(each.name()))));
            }
        }
        return new Document()
                .put("kind", Words.of(profile.purpose()))
                .putChildren("properties", measured)
                .putChildren("derived", derived)
                .putTexts("columns", profile.columns());
    }

    private static Document shown(Property property, Document json) {
        return property.limits().addTo(property.notation().addTo(json));
    }
}
