import com.amazon.ion.IonException;
import com.amazon.ion.util.JarInfo;
import com.google.gson.JsonObject;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/**
 * Connects ion-java to ion-conformance. The protocol is in docs/protocol.md. Nothing here recurses
 * over values, so the library has the whole of an ordinary stack, and no more.
 */
public final class Adapter {
  private final Operations operations;
  private final OutputStream out = new FileOutputStream(FileDescriptor.out);

  private Adapter(String version) {
    operations = new Operations(version);
  }

  /**
   * Answers requests until standard input ends. The argument, if any, is the installed version:
   * some releases carry the number of the one before.
   */
  public static void main(String[] args) throws IOException {
    // A working copy's debugging output must not be taken for a reply.
    System.setOut(System.err);
    String version = args.length > 0 ? args[0] : new JarInfo().getProjectVersion();
    new Adapter(Objects.requireNonNullElse(version, "unknown")).serve();
  }

  private void serve() throws IOException {
    Requests requests = new Requests(new FileInputStream(FileDescriptor.in));
    for (JsonObject request = requests.next(); request != null; request = requests.next()) {
      reply(request).sendTo(out);
    }
  }

  /** IonException is how the library reports bad data. Anything else is a slip. */
  private Reply reply(JsonObject request) throws IOException {
    try {
      Reply reply = new Reply(request);
      operations.answer(request, reply.json());
      return reply;
    } catch (Unsupported e) {
      return failure(request, "unsupported", e.getMessage());
    } catch (IonException e) {
      return failure(request, "rejected", e.toString());
    } catch (IOException | RuntimeException | AssertionError | VirtualMachineError e) {
      StackTraceElement[] trace = e.getStackTrace();
      return failure(request, "error", trace.length == 0 ? e.toString() : e + " at " + trace[0]);
    }
  }

  private static Reply failure(JsonObject request, String kind, String message) throws IOException {
    Reply reply = new Reply(request);
    reply.json().name(kind).value(message);
    return reply;
  }
}
