// Command adapter speaks docs/protocol.md for ion-go.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"runtime/debug"
	"strings"

	"github.com/amazon-ion/ion-go/ion"
)

type object = map[string]any

type table struct {
	Name    string
	Version int
	// A gap becomes "", which is how ion-go itself stores one.
	Symbols []string
}

type request struct {
	ID       int64
	Op       string
	Catalog  []table
	Document []byte
	Encoding string
}

func main() {
	requests, replies := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	var catalog ion.Catalog
	for {
		var next request
		if err := requests.Decode(&next); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		var reply object
		if next.Op == "hello" {
			catalog, reply = newCatalog(next.Catalog), hello()
		} else {
			reply = answer(next, catalog)
			reply["id"] = next.ID
		}
		if err := replies.Encode(reply); err != nil {
			log.Fatal(err)
		}
	}
}

func hello() object {
	// The library has no equality for whole values, and its readers never set SymbolToken.Source.
	capabilities := object{"catalog": true, "unknownSymbols": "anonymous", "writes": []string{"text", "binary"}}
	return object{"protocol": 1, "name": "ion-go", "version": libraryVersion(), "capabilities": capabilities}
}

func libraryVersion() string {
	if build, ok := debug.ReadBuildInfo(); ok {
		for _, module := range build.Deps {
			if module.Path == "github.com/amazon-ion/ion-go" && module.Replace == nil {
				return strings.TrimPrefix(module.Version, "v")
			}
		}
	}
	// A module's sources do not state its version.
	return "working-copy"
}

func newCatalog(tables []table) ion.Catalog {
	var shared []ion.SharedSymbolTable
	for _, t := range tables {
		shared = append(shared, ion.NewSharedSymbolTable(t.Name, t.Version, t.Symbols))
	}
	return ion.NewCatalog(shared...)
}

// answer treats a returned error as a refusal, since only the library makes those. The adapter's own faults panic.
func answer(r request, catalog ion.Catalog) (reply object) {
	defer func() {
		if cause := recover(); cause != nil {
			reply = object{"error": fmt.Sprint("panic: ", cause)}
		}
	}()
	values, err := readValues(ion.System{Catalog: catalog}.NewReaderBytes(r.Document))
	if err != nil {
		return object{"rejected": err.Error()}
	}
	if r.Op == "read" {
		return object{"values": describeAll(values)}
	}
	document, err := rewrite(values, r.Encoding)
	if err != nil {
		return object{"rejected": err.Error()}
	}
	return object{"document": document}
}
