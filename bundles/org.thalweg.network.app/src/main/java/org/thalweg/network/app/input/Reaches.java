package org.thalweg.network.app.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Parameter;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.channel.ChannelLaw;
import org.thalweg.network.Network;
import org.thalweg.network.app.table.Column;
import org.thalweg.network.app.table.NearestName;
import org.thalweg.network.app.table.NetworkTable;
import org.thalweg.network.app.table.PointRow;
import org.thalweg.network.app.table.Quantities;
import org.thalweg.network.fit.StatedReach;
import org.thalweg.network.reach.ReachModel;
import org.thalweg.network.reach.ReachModels;

/** Reads what a table says of each reach. */
public final class Reaches {
  private static final String ALPHA = Parameter.ALPHA.name();

  /** What joins an HEC-HMS element to the next, and what an outlet has in place of a reach. */
  static final StatedReach DIRECT =
      new StatedReach(ReachModels.NONE, 1, Map.of(), Set.of(ALPHA), Double.NaN, Double.NaN);

  private final NetworkTable table;
  private final Network network;
  private final Channels channels;
  private final Map<String, ReachModel> models = new HashMap<>();
  private final List<String> ids;
  private final double[] expectedAlpha;

  Reaches(NetworkTable table, Network network, Channels channels, Extensions extensions) {
    this.channels = channels;
    this.table = table;
    this.network = network;
    ids = modelIds(extensions);
    extensions.all(StorageLaw.class).forEach(law -> models.put(law.id(), ReachModels.of(law)));
    List.of(ReachModels.LAG, ReachModels.NONE).forEach(model -> models.put(model.id(), model));
    models.putIfAbsent("muskingum", ReachModels.LINEAR);
    models.put("", ReachModels.LINEAR);
    expectedAlpha = ungaugedShares();
  }

  /** Returns the keys of the cells that a reach of some model is described by. */
  public static List<String> columnsOf(String model, Extensions extensions) {
    String id = model.toLowerCase(Locale.ROOT);
    if (ChannelLaw.Form.of(id).isPresent()) {
      return Channels.KEYS;
    }
    return id.equals(ReachModels.LAG.id())
        ? names(ReachModels.LAG)
        : extensions
            .find(StorageLaw.class, id)
            .map(ReachModels::of)
            .map(Reaches::names)
            .orElse(List.of());
  }

  private static List<String> modelIds(Extensions extensions) {
    List<String> ids = new ArrayList<>();
    extensions.all(StorageLaw.class).forEach(law -> ids.add(law.id()));
    Stream.of(ChannelLaw.Form.values()).forEach(form -> ids.add(form.id()));
    ids.addAll(List.of(ReachModels.LAG.id(), ReachModels.NONE.id()));
    return ids;
  }

  /** Returns whether a reach of its own leaves a row's point. */
  static boolean isReach(NetworkTable table, Network network, int index) {
    PointRow row = table.row(index);
    return row.element().isPresent()
        ? row.isReachElement() && !row.isStored()
        : !network.isOutlet(index);
  }

  StatedReach of(int index) {
    if (!isReach(table, network, index)) {
      return DIRECT;
    }
    PointRow row = table.row(index);
    var cells = new Quantities(table, row);
    int subreaches = subreaches(row, cells);
    ChannelLaw.Form form = ChannelLaw.Form.of(row.get(Column.MODEL)).orElse(null);
    Channels.Prepared channel = form == null ? null : channels.of(index, form, subreaches);
    ReachModel model = channel == null ? modelOf(row) : ReachModels.of(channel.law());
    subreaches = channel != null ? channel.cells() : model.hasCells() ? subreaches : 1;
    Map<String, Double> values = new LinkedHashMap<>();
    for (Parameter parameter : model.parameters()) {
      boolean isTime = parameter.equals(model.parameters().get(0)) && model.isTimed();
      double value = isTime ? cells.hours(parameter.name()) : cells.number(parameter.name());
      if (!Double.isNaN(value)) {
        values.put(parameter.name(), checked(row, parameter, value));
      }
    }
    Set<String> fixed = fixed(row, model, values.keySet());
    if (row.element().isPresent()) {
      // HEC-HMS takes back K, x and the steps of its Muskingum reaches, and has no lateral share.
      fixed.addAll(model.equals(ReachModels.LINEAR) ? List.of(ALPHA) : names(model));
    }
    if (subreaches > 0 && (row.element().isEmpty() || !model.equals(ReachModels.LINEAR))) {
      fixed.add(StatedReach.SUBREACHES);
    }
    double length = cells.length(Column.LENGTH);
    return new StatedReach(
        model,
        subreaches,
        values,
        Set.copyOf(fixed),
        length > 0 ? length : Double.NaN,
        expectedAlpha[network.isOutlet(index) ? index : network.downstream(index)]);
  }

  private ReachModel modelOf(PointRow row) {
    String id = row.get(Column.MODEL);
    ReachModel model = models.getOrDefault(id, models.get(id.toLowerCase(Locale.ROOT)));
    if (model == null) {
      throw table.fault(
          row,
          "there is no model '%s'.%s Choose one of: %s."
              .formatted(id, NearestName.question(ids, id), String.join(", ", ids)));
    }
    return model;
  }

  private double checked(PointRow row, Parameter parameter, double value) {
    if (parameter.name().equals(Column.LAG.key()) && value < 0) {
      throw table.fault(row, "the lag is negative. Give 0 or more hours.");
    }
    try {
      return parameter.check(value);
    } catch (BadInputException e) {
      throw table.fault(row, e.getMessage());
    }
  }

  private int subreaches(PointRow row, Quantities cells) {
    if (!row.has(Column.SUBREACHES) || row.get(Column.SUBREACHES).equalsIgnoreCase("auto")) {
      return 0;
    }
    double count = cells.number(Column.SUBREACHES.key());
    if (count < 1 || count > Model.MAX_SUBREACHES || count != Math.rint(count)) {
      throw table.fault(
          row,
          "subreaches is %s. Give a whole number from 1 to %d, or leave the cell empty."
              .formatted(row.get(Column.SUBREACHES), Model.MAX_SUBREACHES));
    }
    return (int) count;
  }

  private Set<String> fixed(PointRow row, ReachModel model, Set<String> given) {
    List<String> names = new ArrayList<>(names(model));
    names.add(StatedReach.SUBREACHES);
    Set<String> fixed = new HashSet<>();
    for (String word : row.get(Column.FIXED).split("[\\s,;+|/]+", -1)) {
      if (word.equalsIgnoreCase("all")) {
        fixed.addAll(names);
      } else if (!word.isEmpty()) {
        fixed.add(parameterCalled(word, names, row, model));
      }
    }
    for (String name : names(model)) {
      if (fixed.contains(name) && !given.contains(name) && !name.equals(ALPHA)) {
        throw table.fault(
            row, "%s is fixed, but has no value. Give one, or let it be fitted.".formatted(name));
      }
    }
    return fixed;
  }

  private String parameterCalled(String word, List<String> names, PointRow row, ReachModel model) {
    return names.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                table.fault(
                    row,
                    "'%s' is fixed, but the %s model has no such parameter. Name any of %s, or 'all'."
                        .formatted(word, model.id(), String.join(", ", names))));
  }

  private static List<String> names(ReachModel model) {
    return model.parameters().stream().map(Parameter::name).toList();
  }

  /**
   * Returns, for each point, the share by which its area exceeds those of the points just upstream.
   * Where a local inflow brings that water, nothing is left for alpha.
   */
  private double[] ungaugedShares() {
    double[] areas = new double[network.size()];
    double[] shares = new double[network.size()];
    for (int point : network.order()) {
      PointRow row = table.row(point);
      double stated = new Quantities(table, row).area();
      if (stated <= 0) {
        throw table.fault(row, "the area is not above 0. Correct it, or leave the cell empty.");
      }
      int[] upstream = network.upstream(point);
      double above = Arrays.stream(upstream).mapToDouble(one -> areas[one]).sum();
      boolean known = !Double.isNaN(stated) || upstream.length == 0;
      areas[point] = known ? stated : above;
      // An area that shrinks downstream is a local one, which says nothing of the share.
      double share = areas[point] >= above ? areas[point] / above - 1 : Double.NaN;
      shares[point] = row.has(Column.LOCAL) ? 0 : share;
    }
    return shares;
  }
}
