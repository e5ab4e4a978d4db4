package main

import "github.com/amazon-ion/ion-go/ion"

// A value holds what the reader gave, as ion-go has no lossless tree of its own.
type value struct {
	kind        ion.Type
	name        *ion.SymbolToken
	annotations []ion.SymbolToken
	// Nil for a null, []value for a container, else the result of the reader's accessor.
	content any
}

func readValues(reader ion.Reader) ([]value, error) {
	values := []value{}
	for reader.Next() {
		next, err := readValue(reader)
		if err != nil {
			return nil, err
		}
		values = append(values, next)
	}
	return values, reader.Err()
}

func readValue(reader ion.Reader) (v value, err error) {
	v.kind = reader.Type()
	if v.name, err = reader.FieldName(); err != nil {
		return v, err
	}
	if v.annotations, err = reader.Annotations(); err != nil || reader.IsNull() {
		return v, err
	}
	v.content, err = readContent(reader)
	return v, err
}

func readContent(reader ion.Reader) (any, error) {
	switch reader.Type() {
	case ion.BoolType:
		return reader.BoolValue()
	case ion.IntType:
		return reader.BigIntValue()
	case ion.FloatType:
		return reader.FloatValue()
	case ion.DecimalType:
		return reader.DecimalValue()
	case ion.TimestampType:
		return reader.TimestampValue()
	case ion.StringType:
		return reader.StringValue()
	case ion.SymbolType:
		return reader.SymbolValue()
	case ion.BlobType, ion.ClobType:
		return reader.ByteValue()
	case ion.ListType, ion.SexpType, ion.StructType:
		return readChildren(reader)
	}
	panic("the reader is on a value of type " + reader.Type().String())
}

func readChildren(reader ion.Reader) ([]value, error) {
	if err := reader.StepIn(); err != nil {
		return nil, err
	}
	children, err := readValues(reader)
	if err != nil {
		return nil, err
	}
	return children, reader.StepOut()
}
