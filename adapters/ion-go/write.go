package main

import (
	"bytes"
	"encoding/base64"
	"math/big"

	"github.com/amazon-ion/ion-go/ion"
)

// rewrite gives the library's encoding of the values, in base64.
func rewrite(values []value, encoding string) (string, error) {
	var output bytes.Buffer
	writer := ion.NewTextWriter(&output)
	if encoding == "binary" {
		writer = ion.NewBinaryWriter(&output)
	}
	if err := writeValues(writer, values); err != nil {
		return "", err
	}
	err := writer.Finish()
	return base64.StdEncoding.EncodeToString(output.Bytes()), err
}

func writeValues(writer ion.Writer, values []value) error {
	for _, v := range values {
		if writer.IsInStruct() {
			if err := writer.FieldName(portable(*v.name)); err != nil {
				return err
			}
		}
		for _, annotation := range v.annotations {
			if err := writer.Annotation(portable(annotation)); err != nil {
				return err
			}
		}
		if err := writeContent(writer, v); err != nil {
			return err
		}
	}
	return nil
}

// portable drops a token's ID, which belongs to the reader's symbol table and not to the writer's.
// A token with neither text nor source is $0, by the library's own SymbolToken.Equal.
func portable(token ion.SymbolToken) ion.SymbolToken {
	if token.Text == nil {
		return ion.SymbolToken{Source: token.Source}
	}
	return ion.NewSymbolTokenFromString(*token.Text)
}

func writeContent(writer ion.Writer, v value) error {
	if v.content == nil {
		return writer.WriteNullType(v.kind)
	}
	switch v.kind {
	case ion.BoolType:
		return writer.WriteBool(*v.content.(*bool))
	case ion.IntType:
		return writer.WriteBigInt(v.content.(*big.Int))
	case ion.FloatType:
		return writer.WriteFloat(*v.content.(*float64))
	case ion.DecimalType:
		return writer.WriteDecimal(v.content.(*ion.Decimal))
	case ion.TimestampType:
		return writer.WriteTimestamp(*v.content.(*ion.Timestamp))
	case ion.StringType:
		return writer.WriteString(*v.content.(*string))
	case ion.SymbolType:
		return writer.WriteSymbol(portable(*v.content.(*ion.SymbolToken)))
	case ion.BlobType:
		return writer.WriteBlob(v.content.([]byte))
	case ion.ClobType:
		return writer.WriteClob(v.content.([]byte))
	case ion.ListType:
		return writeContainer(writer, v, writer.BeginList, writer.EndList)
	case ion.SexpType:
		return writeContainer(writer, v, writer.BeginSexp, writer.EndSexp)
	default:
		return writeContainer(writer, v, writer.BeginStruct, writer.EndStruct)
	}
}

func writeContainer(writer ion.Writer, container value, begin, end func() error) error {
	if err := begin(); err != nil {
		return err
	}
	if err := writeValues(writer, container.content.([]value)); err != nil {
		return err
	}
	return end()
}
