package org.thalweg.engine.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds extensions by kind and id: in the product, among the OSGi services. */
public interface Extensions {
  /** Returns every extension of one kind, built-ins first, with no id twice. */
  <T extends Extension> List<T> all(Class<T> kind);

  /** Returns the extension with this id, if there is one. */
  default <T extends Extension> Optional<T> find(Class<T> kind, String id) {
    return all(kind).stream().filter(extension -> extension.id().equals(id)).findFirst();
  }

  /**
   * Returns the extension with this id or, failing that, the one whose id differs only in case.
   *
   * @throws BadInputException if there is none; the message lists the ids that exist
   */
  default <T extends Extension> T get(Class<T> kind, String id) {
    return find(kind, id)
        .or(() -> all(kind).stream().filter(one -> one.id().equalsIgnoreCase(id)).findFirst())
        .orElseThrow(() -> unknown(kind, id));
  }

  /** Returns a lookup over these catalogues alone, for use without OSGi. */
  static Extensions of(Catalogue<?>... catalogues) {
    List<? extends Extension> entries =
        Arrays.stream(catalogues).flatMap(catalogue -> catalogue.entries().stream()).toList();
    return new Extensions() {
      @Override
      public <T extends Extension> List<T> all(Class<T> kind) {
        return entries.stream().filter(kind::isInstance).map(kind::cast).toList();
      }
    };
  }

  private BadInputException unknown(Class<? extends Extension> kind, String id) {
    String noun = kind.getSimpleName().replaceAll("\\B([A-Z])", " $1").toLowerCase(Locale.ROOT);
    String known = all(kind).stream().map(Extension::id).collect(Collectors.joining(", "));
    return new BadInputException(
        "There is no %s '%s'. Add the plug-in that supplies it, or choose one of: %s."
            .formatted(noun, id, known));
  }
}
