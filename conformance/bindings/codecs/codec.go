package spellwright

import "fmt"

func recoder[T any](read func(*reader) T, write func(*writer, T)) func(*reader, *writer) {
	return func(r *reader, w *writer) { write(w, read(r)) }
}

// Recode reads each line's bytes as its type, and prints them as it writes the value again. It is added to the package.
func Recode() {
	recoders := map[string]func(*reader, *writer){
		"bool":     recoder(readBool, writeBool),
		"int":      recoder(readInt, writeInt),
		"unsigned": recoder(readUnsigned, writeUnsigned),
		"int64":    recoder(readInt64, writeInt64),
		"uint64":   recoder(readUint64, writeUint64),
		"double":   recoder(readDouble, writeDouble),
		"string":   recoder(readString, writeString),
		"bytes":    recoder(readBytes, writeBytes),
		"json":     recoder(readJSON, writeJSON),
		"setting":  recoder(readSetting, writeSetting),
		"optional": recoder(readOptional(readInt), writeOptional(writeInt)),
		"list":     recoder(readList(readString), writeList(writeString)),
		"map":      recoder(readMap(readInt), writeMap(writeInt)),
	}
	for {
		var name string
		r, w := &reader{}, &writer{}
		if _, err := fmt.Scanf("%s %x\n", &name, &r.data); err != nil {
			return
		}
		recoders[name](r, w)
		fmt.Printf("%x\n", w.data)
	}
}
