import com.amazon.ion.IonSystem;
import com.amazon.ion.SymbolTable;
import com.amazon.ion.system.IonSystemBuilder;
import com.amazon.ion.system.SimpleCatalog;
import com.google.gson.JsonElement;
import java.lang.reflect.Method;
import java.util.Optional;

/** The installed release, set up as a program would set it up once. */
final class Library {
  final SimpleCatalog catalog = new SimpleCatalog();
  final IonSystem system = IonSystemBuilder.standard().withCatalog(catalog).build();

  /** Reads the JSON as Ion text, because the method that takes a list merges repeated symbols. */
  SymbolTable sharedTable(JsonElement table) {
    return system.newSharedSymbolTable(system.newReader("$ion_shared_symbol_table::" + table));
  }

  /** Calls a builder's method, which older releases lack. Then the result is empty. */
  static Optional<Object> call(Object builder, String name, Object... arguments) {
    Class<?> type = builder instanceof Class<?> given ? given : builder.getClass();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        try {
          method.setAccessible(true);
          return Optional.of(method.invoke(builder, arguments));
        } catch (ReflectiveOperationException e) {
          throw new IllegalStateException("cannot call " + method, e);
        }
      }
    }
    return Optional.empty();
  }

  /** A class of the library, which older releases lack. */
  static Optional<Class<?>> find(String name) {
    try {
      return Optional.of(Class.forName("com.amazon.ion." + name));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
