package org.thalweg.studies;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a record with a key missing, which Gson alone would fill with null or zero.
 *
 * <p>A record may grow at its end. It then keeps the constructor that it had, which is called for a
 * file that lacks all the newer keys.
 */
final class WholeRecords implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (!type.getRawType().isRecord() || type.getRawType().getTypeParameters().length > 0) {
      return null;
    }
    TypeAdapter<T> plain = gson.getDelegateAdapter(this, type);
    return new TypeAdapter<T>() {
      @Override
      public void write(JsonWriter out, T value) throws IOException {
        plain.write(out, value);
      }

      @Override
      @SuppressWarnings("unchecked") // A record without type parameters is its own raw type.
      public T read(JsonReader in) throws IOException {
        return (T) readRecord(gson, type.getRawType(), in);
      }
    }.nullSafe();
  }

  private static Object readRecord(Gson gson, Class<?> type, JsonReader in) throws IOException {
    RecordComponent[] components = type.getRecordComponents();
    Map<String, RecordComponent> unread = new HashMap<>();
    Arrays.stream(components).forEach(component -> unread.put(component.getName(), component));
    Map<String, @Nullable Object> values = new HashMap<>();
    String place = in.getPath();
    in.beginObject();
    while (in.hasNext()) {
      String key = in.nextName();
      RecordComponent component = unread.remove(key);
      if (component == null) {
        in.skipValue();
      } else {
        values.put(key, gson.getAdapter(TypeToken.get(component.getGenericType())).read(in));
      }
    }
    in.endObject();
    RecordComponent[] saved = asSaved(type, values.size());
    for (RecordComponent component : saved) {
      String key = component.getName();
      if (unread.containsKey(key) || (values.get(key) == null && isNeverNull(component))) {
        throw new JsonParseException("'" + key + "' is missing from " + place);
      }
    }
    return construct(type, saved, Arrays.stream(saved).map(c -> values.get(c.getName())).toArray());
  }

  /** Returns the first so many components if a constructor takes just those, and otherwise all. */
  private static RecordComponent[] asSaved(Class<?> type, int count) {
    RecordComponent[] leading = Arrays.copyOf(type.getRecordComponents(), count);
    return Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(constructor -> Arrays.equals(constructor.getParameterTypes(), types(leading)))
        ? leading
        : type.getRecordComponents();
  }

  private static Class<?>[] types(RecordComponent[] components) {
    return Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
  }

  private static boolean isNeverNull(RecordComponent component) {
    Class<?> type = component.getType();
    return type.isPrimitive()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  private static Object construct(Class<?> type, RecordComponent[] components, Object[] values) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor(types(components));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new JsonParseException(e);
    }
  }
}
