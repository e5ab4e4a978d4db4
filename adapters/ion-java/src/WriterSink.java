import com.amazon.ion.IonWriter;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** Writes given values by the calls of an IonWriter. */
record WriterSink(IonWriter writer, Tokens tokens) implements Given.Sink {
  @Override
  public void put(Given value) throws IOException {
    if (value.name() != null) {
      name(Given.text(value.name()));
    }
    annotate(value.annotations());
    if (value.content().isJsonNull()) {
      writer.writeNull(value.type());
      return;
    }
    switch (value.type()) {
      case BOOL -> writer.writeBool(value.content().getAsBoolean());
      case INT -> integer(value.integer());
      case FLOAT -> writer.writeFloat(value.floating());
      case DECIMAL -> writer.writeDecimal(value.decimal());
      case TIMESTAMP ->
          writer.writeTimestamp(Timestamps.fromFields(value.content().getAsJsonObject()));
      case STRING -> writer.writeString(value.content().getAsString());
      case SYMBOL -> symbol(Given.text(value.content()));
      case BLOB -> writer.writeBlob(value.lob());
      case CLOB -> writer.writeClob(value.lob());
      default -> writer.stepIn(value.type());
    }
  }

  @Override
  public void endContainer() throws IOException {
    writer.stepOut();
  }

  private void name(String text) {
    if (text == null) {
      writer.setFieldNameSymbol(tokens.zero());
    } else {
      writer.setFieldName(text);
    }
  }

  private void annotate(List<JsonElement> annotations) {
    if (Tokens.anyUnknown(annotations)) {
      writer.setTypeAnnotationSymbols(tokens.of(annotations));
    } else {
      annotations.forEach(annotation -> writer.addTypeAnnotation(annotation.getAsString()));
    }
  }

  private void symbol(String text) throws IOException {
    if (text == null) {
      writer.writeSymbolToken(tokens.zero());
    } else {
      writer.writeSymbol(text);
    }
  }

  private void integer(BigInteger value) throws IOException {
    if (value.bitLength() < Long.SIZE) {
      writer.writeInt(value.longValue());
    } else {
      writer.writeInt(value);
    }
  }
}
