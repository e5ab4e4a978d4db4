import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Prints what is observed for each finding, as a line of JSON. */
public final class Findings {
  private static final int PATIENCE_SECONDS = 5;

  private Findings() {}

  /** Takes the path of findings.json and the name of an implementation. */
  public static void main(String[] args) throws IOException, InterruptedException {
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    String findings = Files.readString(Path.of(args[0]));
    for (JsonElement item : JsonParser.parseString(findings).getAsJsonArray()) {
      JsonObject finding = item.getAsJsonObject();
      if (finding.getAsJsonArray("implementations").contains(new JsonPrimitive(args[1]))) {
        JsonObject line = new JsonObject();
        line.add("id", finding.get("id"));
        line.addProperty("observed", observe(finding));
        out.println(line);
      }
    }
  }

  private static String observe(JsonObject finding) throws InterruptedException {
    Checks.Check check = Checks.named(finding.get("check").getAsString());
    byte[] input = input(finding);
    FutureTask<String> task = new FutureTask<>(() -> check.observe(input));
    Thread thread = new Thread(task);
    // One that hangs must not keep the program alive.
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      return "threw " + e.getCause();
    } catch (TimeoutException e) {
      return "hung";
    }
  }

  private static byte[] input(JsonObject finding) {
    if (finding.has("hex")) {
      return HexFormat.ofDelimiter(" ").parseHex(finding.get("hex").getAsString());
    }
    return finding.has("input") ? finding.get("input").getAsString().getBytes(UTF_8) : new byte[0];
  }
}
