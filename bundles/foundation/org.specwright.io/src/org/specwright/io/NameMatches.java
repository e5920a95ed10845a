package org.specwright.io;

import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Proposes which differently written names mean one sample, such as CORN_001 and Corn-1. They are only guesses. */
public final class NameMatches {
    private static final Pattern FILE_EXTENSION =
            Pattern.compile("\\.(csv|tsv|txt|asc|dpt|spc|spa|sp|asd|sig|sed|jws|jdx|dx|xlsx?|ttt|trt|trm|[a-z]{3}8)$");
    private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

    private NameMatches() {}

    /** A reference name for each name of a spectrum that has exactly one like it. Give the names that found no match. */
    public static Map<String, String> propose(Collection<String> spectra, Collection<String> references) {
        Map<String, String> proposed = new LinkedHashMap<>();
        pair(spectra, NameMatches::parts, references, NameMatches::parts, false, proposed);
        pair(spectra, NameMatches::withoutRepeat, references, NameMatches::parts, true, proposed);
        pair(spectra, NameMatches::numbers, references, NameMatches::numbersIfAlone, false, proposed);
        pair(spectra, NameMatches::numbersIfAlone, references, NameMatches::numbers, false, proposed);
        Map<String, String> inOrder = new LinkedHashMap<>();
        spectra.stream().filter(proposed::containsKey).forEach(name -> inOrder.put(name, proposed.get(name)));
        return inOrder;
    }

    /** Without what never tells two samples apart: letter case and the ending of a file. */
    static String loose(String name) {
        return FILE_EXTENSION
                .matcher(
                        Normalizer.normalize(name.strip(), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceFirst("");
    }

    /** @param shared whether several spectra may have one reference */
    private static void pair(
            Collection<String> spectra,
            Function<String, List<String>> ofSpectrum,
            Collection<String> references,
            Function<String, List<String>> ofReference,
            boolean shared,
            Map<String, String> proposed) {
        Set<String> used = Set.copyOf(proposed.values());
        Map<List<String>, List<String>> offered =
                references.stream().distinct().collect(Collectors.groupingBy(ofReference));
        spectra.stream()
                .distinct()
                .filter(name -> !proposed.containsKey(name))
                .collect(Collectors.groupingBy(ofSpectrum))
                .forEach((key, names) -> {
                    List<String> found = offered.getOrDefault(key, List.of());
                    if (!key.isEmpty()
                            && found.size() == 1
                            && (shared || names.size() == 1 && !used.contains(found.get(0)))) {
                        names.forEach(name -> proposed.put(name, found.get(0)));
                    }
                });
    }

    /** Its words and numbers, without accents, signs and leading zeros. */
    private static List<String> parts(String name) {
        return PART.matcher(
                        Normalizer.normalize(loose(name), Normalizer.Form.NFKD).replaceAll("\\p{M}", ""))
                .results()
                .map(part -> part.group().replaceFirst("^0+(?=\\d)", ""))
                .toList();
    }

    /** Corn-1a, Corn-1_2 and Corn-1 rep 3 may be scans of Corn-1. */
    private static List<String> withoutRepeat(String name) {
        Matcher repeat = Pattern.compile("(.*\\d) (?:\\p{L}|(?:(?:r|rep|scan) )?\\d\\d?)")
                .matcher(String.join(" ", parts(name)));
        return repeat.matches() ? List.of(repeat.group(1).split(" ")) : List.of();
    }

    private static List<String> numbers(String name) {
        return parts(name).stream()
                .filter(part -> Character.isDigit(part.charAt(0)))
                .toList();
    }

    /** A bare 7 may be S007, but wheat-7 is not corn-7. */
    private static List<String> numbersIfAlone(String name) {
        return numbers(name).equals(parts(name)) ? parts(name) : List.of();
    }
}
