package org.thalweg.muskingum.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.thalweg.gauges.InputOption;
import org.thalweg.gauges.InputOptions;
import org.thalweg.muskingum.app.input.FloodFile;
import org.thalweg.muskingum.app.input.ImportedFlood;
import org.thalweg.muskingum.ui.importing.OptionField.Entry;
import org.thalweg.workbench.widgets.FileChooser;
import org.thalweg.workbench.widgets.Look;

/** The fields of the import dialog. Each shows what was understood until the user corrects it. */
final class OptionsPanel {
  private static final List<Entry> TIME_UNITS =
      List.of(
          new Entry("s", "Seconds"),
          new Entry("min", "Minutes"),
          new Entry("h", "Hours"),
          new Entry("d", "Days"));
  private static final List<Entry> FLOW_UNITS = Entry.of(List.of("m³/s", "cfs", "l/s", "ML/d"));
  private static final List<Entry> DATE_ORDERS =
      List.of(
          new Entry("dmy", "Day first: 31/12/2024"),
          new Entry("mdy", "Month first: 12/31/2024"),
          new Entry("ymd", "Year first: 24/12/31"));
  private static final List<Entry> DECIMAL_MARKS =
      List.of(new Entry("point", "Point: 1,234.5"), new Entry("comma", "Comma: 1.234,5"));
  private static final String AUTOMATIC = "Automatic";

  private final Composite panel;
  private final Consumer<InputOptions> onChange;
  private final Map<InputOption, OptionField> fields = new EnumMap<>(InputOption.class);
  private final Button chooseFile;
  private final Button dropFile;
  private InputOptions options = InputOptions.NONE;

  /** The names of all floods, which are out of sight while one of them is chosen. */
  private List<String> floods = List.of();

  OptionsPanel(Composite parent, Consumer<InputOptions> onChange) {
    this.onChange = onChange;
    panel = Look.wide(Look.panel(parent, 2));
    section(
        "Columns",
        InputOption.SHEET,
        InputOption.FLOOD,
        InputOption.TIME,
        InputOption.INFLOW,
        InputOption.OUTFLOW,
        InputOption.OUTFLOW_FILE);
    section(
        "Units and notation",
        InputOption.UNIT,
        InputOption.TIME_UNIT,
        InputOption.STEP,
        InputOption.DATE_ORDER,
        InputOption.DECIMAL);
    section("Period", InputOption.FROM, InputOption.TO);
    Composite files = Look.wide(Look.panel(field(InputOption.OUTFLOW_FILE).row(), 2));
    chooseFile = Look.wide(Look.button(files, "", this::chooseOutflowFile));
    dropFile = Look.button(files, "Remove", () -> set(InputOption.OUTFLOW_FILE, ""));
    field(InputOption.STEP).addText("From the file, or such as 6h");
    field(InputOption.FROM).addText("The start, or 2024-03-01 or 12h");
    field(InputOption.TO).addText("The end");
  }

  private void section(String title, InputOption... members) {
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, fields.isEmpty() ? 0 : 6)
        .applyTo(Look.heading(panel, title));
    for (InputOption option : members) {
      fields.put(option, new OptionField(panel, option, this::set));
    }
  }

  private void chooseOutflowFile() {
    FileChooser.toOpen(panel.getShell(), "Choose the Downstream Gauge's File").stream()
        .findFirst()
        .ifPresent(file -> set(InputOption.OUTFLOW_FILE, file.toString()));
  }

  private void set(InputOption option, String value) {
    dependents(option).forEach(stale -> options = options.with(stale, null));
    options = options.with(option, value);
    onChange.accept(options);
  }

  /** Returns the choices that lose their meaning when an option changes. */
  private static List<InputOption> dependents(InputOption option) {
    return switch (option) {
      case SHEET ->
          List.of(InputOption.FLOOD, InputOption.TIME, InputOption.INFLOW, InputOption.OUTFLOW);
      case OUTFLOW_FILE -> List.of(InputOption.FLOOD, InputOption.OUTFLOW);
      case INFLOW, OUTFLOW -> List.of(InputOption.FLOOD);
      default -> List.of();
    };
  }

  /** Shows what an attempt understood, and puts each remark beside the field that settles it. */
  void show(Attempt attempt, List<Remark> remarks) {
    showColumns(attempt);
    offer(
        InputOption.UNIT,
        understood(attempt, f -> f.unit().isEmpty() ? "not stated" : f.unit()),
        FLOW_UNITS);
    offer(InputOption.TIME_UNIT, AUTOMATIC, TIME_UNITS);
    offer(InputOption.DATE_ORDER, AUTOMATIC, DATE_ORDERS);
    offer(InputOption.DECIMAL, AUTOMATIC, DECIMAL_MARKS);
    Optional<Path> second = options.get(InputOption.OUTFLOW_FILE).map(Path::of);
    chooseFile.setText(
        second
            .map(file -> Look.literal(String.valueOf(file.getFileName())))
            .orElse("Choose a second file…"));
    Look.reveal(dropFile, second.isPresent());
    fields.forEach(
        (option, field) ->
            field.say(
                remarks.stream()
                    .filter(r -> r.option() == option)
                    .map(Remark::text)
                    .collect(Collectors.joining("\n")),
                attempt.floods().isEmpty()));
    panel.layout(true, true);
    Look.reflow(panel);
  }

  private void showColumns(Attempt attempt) {
    FloodFile.Choices choices = attempt.choices();
    if (!attempt.options().has(InputOption.FLOOD)) {
      floods = attempt.floods().stream().map(ImportedFlood::name).toList();
    }
    boolean oneSheet =
        attempt.floods().stream().map(f -> f.source().sheet()).distinct().count() == 1;
    offer(
        InputOption.SHEET,
        oneSheet ? understood(attempt, f -> f.source().sheet()) : "All sheets",
        Entry.of(choices.sheets()));
    offer(InputOption.FLOOD, "All " + floods.size(), Entry.of(floods));
    List<Entry> times = new ArrayList<>(Entry.of(choices.times()));
    times.add(new Entry("none", "None: the rows are a step apart"));
    offer(InputOption.TIME, understood(attempt, f -> f.source().time()), times);
    offer(
        InputOption.INFLOW,
        understood(attempt, f -> f.source().inflow()),
        Entry.of(choices.inflows()));
    offer(
        InputOption.OUTFLOW,
        understood(attempt, f -> f.source().outflow()),
        Entry.of(choices.outflows()));
    field(InputOption.SHEET).reveal(choices.sheets().size() > 1);
    field(InputOption.FLOOD).reveal(floods.size() > 1);
    Stream.of(InputOption.TIME, InputOption.TIME_UNIT, InputOption.DATE_ORDER, InputOption.DECIMAL)
        .forEach(
            option ->
                field(option)
                    .reveal(!choices.times().isEmpty() || options.has(InputOption.OUTFLOW_FILE)));
  }

  private static String understood(Attempt attempt, Function<ImportedFlood, String> fact) {
    return attempt
        .first()
        .map(fact)
        .map(text -> AUTOMATIC + ": " + (text.isEmpty() ? "none" : text))
        .orElse(AUTOMATIC);
  }

  private void offer(InputOption option, String automatic, List<Entry> choices) {
    // Once the user has chosen, what was read no longer shows what the reader would choose.
    boolean outdated = options.has(option) && automatic.startsWith(AUTOMATIC);
    field(option).offer(outdated ? AUTOMATIC : automatic, choices, options.get(option).orElse(""));
  }

  private OptionField field(InputOption option) {
    return Objects.requireNonNull(fields.get(option));
  }
}
