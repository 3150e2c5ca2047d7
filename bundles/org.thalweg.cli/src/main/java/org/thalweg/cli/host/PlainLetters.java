package org.thalweg.cli.host;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spells out what a console's code page lacks, which would otherwise print as a question mark. */
final class PlainLetters extends FilterWriter {
  private static final Map<Integer, String> SIGNS =
      Map.ofEntries(
          sign("−", "-"),
          sign("–", "-"),
          sign("—", "-"),
          sign("·", "*"),
          sign("×", "x"),
          sign("‖", "||"),
          sign("′", "'"),
          sign("‘", "'"),
          sign("’", "'"),
          sign("“", "\""),
          sign("”", "\""),
          sign("⟨", "<"),
          sign("⟩", ">"),
          sign("≤", "<="),
          sign("≥", ">="),
          sign("≠", "!="),
          sign("≈", "~"),
          sign("±", "+-"),
          sign("→", "->"),
          sign("⁄", "/"),
          sign("°", "deg"),
          sign("∞", "inf"),
          sign("∂", "d"),
          sign("∇", "grad "),
          sign("√", "sqrt "),
          sign("∠", "angle "),
          sign("ᵀ", "'"));

  /** Raised signs are a power, except in a unit such as m³/s. */
  private static final Pattern POWER =
      Pattern.compile("(?!(?<=\\b(?:k?m|ft|mi))[²³])[⁰¹²³⁴-⁺⁻ⁿᵃᵇᵐᵖ]+");

  private static final Pattern GREEK = Pattern.compile("GREEK (CAPITAL|SMALL) LETTER (\\w+)");

  private final CharsetEncoder console;

  PlainLetters(OutputStream out, Charset charset) {
    super(new OutputStreamWriter(out, charset));
    console = charset.newEncoder();
  }

  @Override
  public void write(String text, int from, int length) throws IOException {
    String part = text.substring(from, from + length);
    out.write(console.canEncode(part) ? part : plain(part));
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    write(new String(text, from, length));
  }

  @Override
  public void write(int character) throws IOException {
    write(String.valueOf((char) character));
  }

  private String plain(String text) {
    var plain = new StringBuilder();
    POWER
        .matcher(text)
        .replaceAll(power -> console.canEncode(power.group()) ? "$0" : "^" + lowered(power.group()))
        .codePoints()
        .forEach(letter -> plain.append(spell(letter)));
    return plain.toString();
  }

  private String spell(int letter) {
    String text = Character.toString(letter);
    if (console.canEncode(text)) {
      return text;
    }
    if (SIGNS.containsKey(letter)) {
      return SIGNS.get(letter);
    }
    Matcher greek = GREEK.matcher(String.valueOf(Character.getName(letter)));
    if (greek.matches()) {
      String name = greek.group(2).replace("LAMDA", "LAMBDA");
      int capitals = greek.group(1).equals("CAPITAL") ? 1 : 0;
      return name.substring(0, capitals) + name.substring(capitals).toLowerCase(Locale.ROOT);
    }
    String simpler = lowered(text);
    return simpler.equals(text) ? text : plain(simpler);
  }

  /** Takes off accents, and brings raised and sunken signs onto the line. */
  private static String lowered(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
  }

  private static Map.Entry<Integer, String> sign(String sign, String plain) {
    return Map.entry(sign.codePointAt(0), plain);
  }
}
