package org.thalweg.muskingum.app.model;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.thalweg.engine.core.BadInputException;
import org.thalweg.engine.core.Extensions;
import org.thalweg.muskingum.Initial;
import org.thalweg.muskingum.Model;
import org.thalweg.muskingum.Scheme;
import org.thalweg.muskingum.StorageLaw;
import org.thalweg.muskingum.fit.Constraints;

/**
 * The model that a user asks for.
 *
 * @param model the id of a storage law, or {@link #ALL}
 * @param subreaches their number, or {@link #AUTO}
 */
public record ModelOptions(
    String model,
    Scheme scheme,
    boolean lateral,
    int subreaches,
    Initial initial,
    Constraints constraints) {
  /** In place of a law's id: fit every law and rank them. */
  public static final String ALL = "all";

  /** In place of a number of subreaches: choose it. */
  public static final int AUTO = 0;

  public static final ModelOptions DEFAULT =
      new ModelOptions("gill", Scheme.TRAPEZOID, false, 1, Initial.OBSERVED, Constraints.NONE);

  public ModelOptions withModel(String id) {
    return new ModelOptions(id, scheme, lateral, subreaches, initial, constraints);
  }

  public ModelOptions withScheme(Scheme other) {
    return new ModelOptions(model, other, lateral, subreaches, initial, constraints);
  }

  public ModelOptions withLateral(boolean other) {
    return new ModelOptions(model, scheme, other, subreaches, initial, constraints);
  }

  public ModelOptions withSubreaches(int count) {
    return new ModelOptions(model, scheme, lateral, count, initial, constraints);
  }

  public ModelOptions withInitial(Initial other) {
    return new ModelOptions(model, scheme, lateral, subreaches, other, constraints);
  }

  public ModelOptions withConstraints(Constraints other) {
    return new ModelOptions(model, scheme, lateral, subreaches, initial, other);
  }

  /**
   * Returns the models that are meant, with one subreach where their number is to be chosen.
   *
   * @throws BadInputException if the law is unknown, or a constraint is unsound or fits no model
   */
  public List<Model> models(Extensions extensions) {
    List<StorageLaw> laws =
        model.equals(ALL)
            ? extensions.all(StorageLaw.class)
            : List.of(extensions.get(StorageLaw.class, model));
    List<Model> models =
        laws.stream()
            .map(
                law ->
                    new Model(law, scheme, lateral, subreaches == AUTO ? 1 : subreaches, initial))
            .toList();
    Set<String> unmatched = new TreeSet<>(constraints.names());
    for (int i = 0; i < models.size() && !unmatched.isEmpty(); i++) {
      models.get(i).names().forEach(unmatched::remove);
    }
    if (!unmatched.isEmpty()) {
      throw unknown(unmatched.iterator().next(), models);
    }
    return models;
  }

  private BadInputException unknown(String name, List<Model> models) {
    String owner = model.equals(ALL) ? "No model has a" : "The " + model + " model has no";
    List<String> names = models.stream().flatMap(one -> one.names().stream()).distinct().toList();
    String fix =
        name.equals("alpha")
            ? "Add --lateral."
            : "The parameters are " + String.join(", ", names) + ".";
    return new BadInputException(owner + " parameter '" + name + "'. " + fix);
  }
}
