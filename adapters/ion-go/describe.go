package main

import (
	"encoding/base64"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/amazon-ion/ion-go/ion"
)

// describeAll puts values in the protocol's JSON form.
func describeAll(values []value) []any {
	described := []any{}
	for _, v := range values {
		described = append(described, describe(v))
	}
	return described
}

func describe(v value) object {
	described := object{"type": v.kind.String(), "value": describeContent(v)}
	var annotations []any
	for _, annotation := range v.annotations {
		annotations = append(annotations, describeToken(annotation))
	}
	if annotations != nil {
		described["annotations"] = annotations
	}
	return described
}

func describeContent(v value) any {
	switch content := v.content.(type) {
	case nil:
		return nil
	case *bool:
		return *content
	case *big.Int:
		return content.String()
	case *float64:
		return fmt.Sprintf("%016x", math.Float64bits(*content))
	case *ion.Decimal:
		return describeDecimal(content)
	case *ion.Timestamp:
		return describeTimestamp(content)
	case *string:
		return text(*content)
	case *ion.SymbolToken:
		return describeToken(*content)
	case []byte:
		return base64.StdEncoding.EncodeToString(content)
	}
	children := v.content.([]value)
	if v.kind != ion.StructType {
		return describeAll(children)
	}
	fields := []any{}
	for _, field := range children {
		fields = append(fields, []any{describeToken(*field.name), describe(field)})
	}
	return fields
}

func describeToken(token ion.SymbolToken) any {
	if token.Text == nil {
		return object{}
	}
	return text(*token.Text)
}

func describeDecimal(decimal *ion.Decimal) object {
	coefficient, exponent := decimal.CoEx()
	digits := coefficient.String()
	// Only String shows the sign of a zero.
	if coefficient.Sign() == 0 && strings.HasPrefix(decimal.String(), "-") {
		digits = "-0"
	}
	return object{"coefficient": digits, "exponent": strconv.Itoa(int(exponent))}
}

func describeTimestamp(timestamp *ion.Timestamp) object {
	local, precision := timestamp.GetDateTime(), timestamp.GetPrecision()
	fields := object{"year": local.Year()}
	if precision >= ion.TimestampPrecisionMonth {
		fields["month"] = int(local.Month())
	}
	if precision >= ion.TimestampPrecisionDay {
		fields["day"] = local.Day()
	}
	if precision >= ion.TimestampPrecisionMinute {
		fields["hour"], fields["minute"] = local.Hour(), local.Minute()
		if timestamp.GetTimezoneKind() != ion.TimezoneUnspecified {
			_, seconds := local.Zone()
			fields["offset"] = seconds / 60
		}
	}
	if precision >= ion.TimestampPrecisionSecond {
		fields["second"] = local.Second()
	}
	if digits := int(timestamp.GetNumberOfFractionalSeconds()); digits > 0 {
		coefficient := strconv.Itoa(timestamp.TruncatedNanoseconds())
		fields["fraction"] = object{"coefficient": coefficient, "exponent": strconv.Itoa(-digits)}
	}
	return fields
}

// A text is a string that may not be UTF-8. encoding/json would repair it with U+FFFD;
// here a stray byte becomes a lone surrogate, which no valid Ion text equals.
type text string

func (t text) MarshalJSON() ([]byte, error) {
	quoted := []byte{'"'}
	for rest := string(t); rest != ""; {
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case r == utf8.RuneError && size == 1:
			quoted = fmt.Appendf(quoted, `\udc%02x`, rest[0])
		case r < ' ' || r == '"' || r == '\\':
			quoted = fmt.Appendf(quoted, `\u%04x`, r)
		default:
			quoted = append(quoted, rest[:size]...)
		}
		rest = rest[size:]
	}
	return append(quoted, '"'), nil
}
