package org.sylvasar.raster.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.sylvasar.contracts.InvalidInputException;
import org.sylvasar.contracts.Names;
import org.sylvasar.raster.input.InputFile;

/** The values of an .xlsx workbook: of a formula, the result that was saved with it. */
final class Workbook {
    private static final long MOST_UNPACKED_BYTES = 256L << 20;
    private static final int MOST_COLUMNS = 1024;

    private final ZipFile zip;
    private final List<String> sharedStrings = new ArrayList<>();

    private Workbook(ZipFile zip) {
        this.zip = zip;
    }

    static List<Row> rows(InputFile file, @Nullable String wanted, List<String> notes) {
        try (ZipFile zip = new ZipFile(file.path().toFile())) {
            Workbook book = new Workbook(zip);
            Map<String, String> parts = book.worksheets();
            if (zip.getEntry("xl/sharedStrings.xml") != null) {
                book.each("xl/sharedStrings.xml", "si", (_, text) -> book.sharedStrings.add(text));
            }
            List<String> names = wanted == null
                    ? List.copyOf(parts.keySet())
                    : List.of(Names.choose(file.name(), wanted, parts.keySet(), name -> name));
            for (String name : names) {
                List<Row> rows = book.cells(Objects.requireNonNull(parts.get(name)));
                if (names.size() == 1 || rows.stream().anyMatch(Row::hasNumber)) {
                    if (names.size() > 1) {
                        notes.add(file.name() + " has the worksheets " + names + "; '" + name + "' was read");
                    }
                    return rows;
                }
            }
            return List.of();
        } catch (IOException | XMLStreamException | IndexOutOfBoundsException | NumberFormatException e) {
            throw new InvalidInputException(file.name(), "is not a readable .xlsx workbook: " + e.getMessage(), e);
        }
    }

    /** The part that holds each worksheet, by its name. */
    private Map<String, String> worksheets() throws IOException, XMLStreamException {
        Map<String, String> targets = new HashMap<>();
        each(
                "xl/_rels/workbook.xml.rels",
                "Relationship",
                (link, _) -> targets.put(link.get("Id"), link.get("Target")));
        Map<String, String> parts = new LinkedHashMap<>();
        each("xl/workbook.xml", "sheet", (sheet, _) -> {
            String target = targets.getOrDefault(sheet.get("id"), "");
            parts.put(sheet.getOrDefault("name", ""), target.startsWith("/") ? target.substring(1) : "xl/" + target);
        });
        return parts;
    }

    private List<Row> cells(String part) throws IOException, XMLStreamException {
        Map<Integer, List<String>> lines = new LinkedHashMap<>();
        each(part, "c", (cell, text) -> {
            String place = cell.getOrDefault("r", "");
            String value = SeparatedText.trim(valueOf(cell.getOrDefault("t", "n"), text));
            int column =
                    place.chars().takeWhile(Character::isLetter).reduce(0, (sum, letter) -> 26 * sum + letter - '@');
            if (!value.isEmpty() && column <= MOST_COLUMNS) {
                List<String> cells =
                        lines.computeIfAbsent(Integer.valueOf(place.replaceAll("\\D", "")), _ -> new ArrayList<>());
                while (cells.size() < column) {
                    cells.add("");
                }
                cells.set(column - 1, value);
            }
        });
        return lines.entrySet().stream()
                .map(line -> new Row(line.getKey(), List.copyOf(line.getValue())))
                .toList();
    }

    private String valueOf(String type, String text) {
        return switch (type) {
            case "s" -> text.isEmpty() ? "" : sharedStrings.get(Integer.parseInt(text));
            // A fourth decimal keeps 1.234 from being taken for a grouped number.
            case "n" -> text.matches("-?[1-9]\\d{0,2}\\.\\d{3}") ? text + "0" : text;
            case "b" -> text.equals("1") ? "TRUE" : "FALSE";
            default -> text;
        };
    }

    /** Hands over the attributes and the text of every element of a name, without formulas and phonetic hints. */
    private void each(String part, String element, BiConsumer<Map<String, String>, String> consumer)
            throws IOException, XMLStreamException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw new IOException("it has no " + part);
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(MOST_UNPACKED_BYTES)
                .get()) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals(element)) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < xml.getAttributeCount(); i++) {
                        attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
                    }
                    consumer.accept(attributes, textUpTo(element, xml));
                }
            }
        }
    }

    private static String textUpTo(String element, XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
            if (xml.isStartElement()) {
                phonetic |= xml.getLocalName().equals("rPh");
                if (!phonetic && List.of("t", "v").contains(xml.getLocalName())) {
                    text.append(xml.getElementText());
                }
            }
        }
        return text.toString();
    }
}
