package org.specwright.core.registry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.specwright.core.fixtures.Refusal.assertMentions;
import static org.specwright.core.fixtures.Refusal.assertRefused;
import static org.specwright.core.registry.ExtensionPoint.PREPROCESSORS;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specwright.core.PluginException;
import org.specwright.core.recipe.Call;
import org.specwright.core.spi.State;

class RegistryTest {
    @Test
    void aContributionIsDescribedByItsPluginXml() {
        Extension<?> scale = Registry.get(PREPROCESSORS, "scale");
        assertEquals("Scale", scale.name());
        assertEquals("Multiplies by a factor.", scale.description());
        assertEquals("org.example.steps", scale.bundle());
        assertEquals(2, scale.version());
        assertEquals(1, Registry.get(PREPROCESSORS, "centre").version());
    }

    @Test
    void oneThatYieldsLeavesItsIdToAnother() {
        assertEquals(
                "First point",
                Registry.get(ExtensionPoint.REGRESSORS, "first-point").name());
        assertEquals(
                1,
                Registry.all(ExtensionPoint.REGRESSORS).stream()
                        .filter(each -> each.id().equals("first-point"))
                        .count());
    }

    @Test
    void anUnknownIdIsRefusedWithThoseInstalled() {
        assertRefused(() -> Registry.get(PREPROCESSORS, "scael"), "There is no step \"scael\"", "by-first, centre");
    }

    @ParameterizedTest
    @CsvSource({
        "no-class, org.example.Absent",
        "no-step, java.lang.Object",
        "unborn, no licence",
        "undescribed, needs @Setting",
        "twin, has the same id"
    })
    void aFaultyContributionIsBlamedAndHarmsNoOther(String id, String cause) {
        PluginException fault =
                assertThrows(PluginException.class, () -> Registry.configure(PREPROCESSORS, Call.of(id)));
        assertMentions(fault, "\"" + id + "\" of the plug-in org.example.steps", cause);
        assertEquals(
                "scale(factor=2)",
                Registry.configure(PREPROCESSORS, Call.of("scale")).call().toString());
    }

    @Test
    void cancellingIsNoFaultOfThePlugin() {
        assertThrows(
                CancellationException.class,
                () -> Registry.get(PREPROCESSORS, "scale").use(step -> {
                    throw new CancellationException();
                }));
    }

    @Test
    void aStoredPartNamesThePluginThatIsMissing() {
        Part part = new Part(Call.of("wavelet"), 1, "com.vendor.wavelets", State.EMPTY);
        assertRefused(() -> part.resolve(PREPROCESSORS), "\"wavelet\"", "com.vendor.wavelets", "not installed");
    }

    @Test
    void aStoredPartIsNotTakenUpByAnotherVendorsContributionOfThatId() {
        Part part = new Part(Call.of("scale"), 1, "com.vendor.scales", State.EMPTY);
        assertRefused(() -> part.resolve(PREPROCESSORS), "\"scale\"", "com.vendor.scales", "not installed");
    }

    @Test
    void aStoredPartNeedsItsVersionOrALaterOne() {
        Call call = Call.parse("scale(factor=3)");
        assertEquals(
                call,
                new Part(call, 1, "org.example.steps", State.EMPTY)
                        .resolve(PREPROCESSORS)
                        .call());
        assertRefused(
                () -> new Part(call, 3, "org.example.steps", State.EMPTY).resolve(PREPROCESSORS),
                "version 3, but version 2");
    }
}
