package libraryname

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"sort"
	"unsafe"
)

// A Setting is the value of a configuration key: a string, a bool, an int or a float64, or a []string.
type Setting any

// Ptr returns a pointer to a copy of value, for an optional argument, field or option.
func Ptr[T any](value T) *T {
	return &value
}

// A writer has the arguments of a call, or the result of a callback. It keeps its first error.
type writer struct {
	operation uint32
	ctx       context.Context
	data      []byte
	objects   []*handle
	pointers  []unsafe.Pointer
	depth     int
	err       error
}

func (w *writer) refuse(message string) {
	if w.err == nil {
		w.err = &Error{Kind: usageError, Message: message}
	}
}

func (w *writer) releaseObjects() {
	for _, object := range w.objects {
		object.release()
	}
}

// Numbers are in the machine's byte order.
func writeNumber[T uint32 | int64 | uint64 | float64](w *writer, value T) {
	w.data = append(w.data, unsafe.Slice((*byte)(unsafe.Pointer(&value)), unsafe.Sizeof(value))...)
}

var (
	writeUint32 = writeNumber[uint32]
	writeInt64  = writeNumber[int64]
	writeUint64 = writeNumber[uint64]
	writeDouble = writeNumber[float64]
)

func writeInRange(w *writer, value int, least, most int64) {
	if int64(value) < least || int64(value) > most {
		w.refuse(fmt.Sprintf("%d is out of range: it must be from %d to %d.", value, least, most))
	}
	writeUint32(w, uint32(value))
}

func writeInt(w *writer, value int) {
	writeInRange(w, value, math.MinInt32, math.MaxInt32)
}

func writeUnsigned(w *writer, value int) {
	writeInRange(w, value, 0, math.MaxUint32)
}

func writeChoice[T ~int](w *writer, value T) {
	writeUnsigned(w, int(value))
}

func writeBool(w *writer, value bool) {
	if w.data = append(w.data, 0); value {
		w.data[len(w.data)-1] = 1
	}
}

func writeString(w *writer, value string) {
	writeUnsigned(w, len(value))
	w.data = append(w.data, value...)
}

func writeBytes(w *writer, value []byte) {
	writeUnsigned(w, len(value))
	w.data = append(w.data, value...)
}

func writeHandle(w *writer, object *handle) {
	if !object.acquire() {
		w.refuse("The object is nil, or has been closed.")
		return
	}
	w.objects = append(w.objects, object)
	w.pointers = append(w.pointers, object.pointer)
}

func writeJSON(w *writer, value any) {
	text, err := json.Marshal(value)
	if err != nil {
		w.refuse("The value is not JSON: " + err.Error() + ".")
	}
	writeBytes(w, text)
}

// writeRecord is for a struct or a variant.
func writeRecord(w *writer, write func()) {
	const deepest = 1000
	if w.depth++; w.depth > deepest {
		w.refuse("Structs are nested more than 1000 deep, or one holds itself.")
	}
	writeFrame(w, write)
	w.depth--
}

func writeFrame(w *writer, write func()) {
	writeUint32(w, 0)
	start := len(w.data)
	if w.err == nil {
		write()
	}
	size := uint32(len(w.data) - start)
	copy(w.data[start-4:], (*[4]byte)(unsafe.Pointer(&size))[:])
}

func writeOptional[T any](write func(*writer, T)) func(*writer, *T) {
	return func(w *writer, value *T) {
		if writeBool(w, value != nil); value != nil {
			write(w, *value)
		}
	}
}

// writeNullable is for an optional object or interface, which has a nil of its own.
func writeNullable[T any](write func(*writer, T)) func(*writer, T) {
	return func(w *writer, value T) {
		var none T
		present := any(value) != any(none)
		if writeBool(w, present); present {
			write(w, value)
		}
	}
}

func writeList[T any](write func(*writer, T)) func(*writer, []T) {
	return func(w *writer, items []T) {
		writeFrame(w, func() {
			writeUnsigned(w, len(items))
			for _, item := range items {
				write(w, item)
			}
		})
	}
}

func sortedKeys[T any](values map[string]T) []string {
	keys := make([]string, 0, len(values))
	for key := range values {
		keys = append(keys, key)
	}
	sort.Strings(keys)
	return keys
}

// The engine sees the keys in order, so that a program does the same on each run.
func writeMap[T any](write func(*writer, T)) func(*writer, map[string]T) {
	return func(w *writer, values map[string]T) {
		writeList(func(w *writer, key string) {
			writeString(w, key)
			write(w, values[key])
		})(w, sortedKeys(values))
	}
}

const (
	settingString = iota
	settingNumber
	settingBool
	settingList
)

func writeSetting(w *writer, value Setting) {
	switch value := value.(type) {
	case string:
		w.data = append(w.data, settingString)
		writeString(w, value)
	case int:
		writeSetting(w, float64(value))
	case float64:
		w.data = append(w.data, settingNumber)
		writeDouble(w, value)
	case bool:
		w.data = append(w.data, settingBool)
		writeBool(w, value)
	case []string:
		w.data = append(w.data, settingList)
		writeList(writeString)(w, value)
	default:
		w.refuse(fmt.Sprintf("A setting is a string, a number, a bool or a []string, not a %T.", value))
	}
}

// givenOptions has the options that are set, in order.
type givenOptions struct {
	keys   []string
	values []Setting
}

func (o *givenOptions) add(isSet bool, key string, value Setting) {
	if isSet {
		o.keys, o.values = append(o.keys, key), append(o.values, value)
	}
}

func addPointed[T any](o *givenOptions, key string, value *T) {
	if value != nil {
		o.add(true, key, *value)
	}
}

func (o *givenOptions) write(w *writer, others map[string]Setting) {
	for _, key := range sortedKeys(others) {
		o.add(true, key, others[key])
	}
	writeFrame(w, func() {
		writeUnsigned(w, len(o.keys))
		for index, key := range o.keys {
			writeString(w, key)
			writeSetting(w, o.values[index])
		}
	})
}

// A reader has the result of a call, or the arguments of a callback. After an error it gives zeros.
type reader struct {
	data []byte
	made unsafe.Pointer
	err  error
}

func (r *reader) fail(message string) {
	r.data, r.err = nil, &Error{Kind: hostError, Message: message}
}

func (r *reader) take(size int) []byte {
	if size > len(r.data) {
		r.fail("A message from the library is cut short.")
		return nil
	}
	taken := r.data[:size:size]
	r.data = r.data[size:]
	return taken
}

func readNumber[T int32 | uint32 | int64 | uint64 | float64 | byte](r *reader) (value T) {
	copy(unsafe.Slice((*byte)(unsafe.Pointer(&value)), unsafe.Sizeof(value)), r.take(int(unsafe.Sizeof(value))))
	return value
}

var (
	readUint32 = readNumber[uint32]
	readInt64  = readNumber[int64]
	readUint64 = readNumber[uint64]
	readDouble = readNumber[float64]
)

func readInt(r *reader) int {
	return int(readNumber[int32](r))
}

func readUnsigned(r *reader) int {
	return int(readUint32(r))
}

func readChoice[T ~int](r *reader) T {
	return T(readUnsigned(r))
}

func readBool(r *reader) bool {
	return readNumber[byte](r) != 0
}

func readBytes(r *reader) []byte {
	return r.take(readUnsigned(r))
}

func readString(r *reader) string {
	return string(readBytes(r))
}

func readJSON(r *reader) (value any) {
	if err := json.Unmarshal(readBytes(r), &value); err != nil && r.err == nil {
		r.fail("The library gave JSON that Go cannot read: " + err.Error() + ".")
	}
	return value
}

// An event of another kind has no object in that place.
func readHandle(r *reader) *handle {
	place := readUint32(r)
	if place == math.MaxUint32 || r.err != nil {
		return nil
	}
	pointer := takeFromBundle(r.made, place)
	if pointer == nil {
		r.fail("The host ended before an object of the result was taken.")
		return nil
	}
	return newHandle(pointer, nil)
}

// readFrame passes over the fields that a later library has added.
func readFrame(r *reader, read func()) {
	frame := readBytes(r)
	rest := r.data
	r.data = frame
	if read(); r.err == nil {
		r.data = rest
	}
}

func readOptional[T any](read func(*reader) T) func(*reader) *T {
	return readNullable(func(r *reader) *T { return Ptr(read(r)) })
}

func readNullable[T any](read func(*reader) T) func(*reader) T {
	return func(r *reader) (value T) {
		if readBool(r) {
			value = read(r)
		}
		return value
	}
}

func readList[T any](read func(*reader) T) func(*reader) []T {
	return func(r *reader) []T {
		items := []T{}
		readFrame(r, func() {
			for count := readUnsigned(r); count > 0 && r.err == nil; count-- {
				items = append(items, read(r))
			}
		})
		return items
	}
}

func readMap[T any](read func(*reader) T) func(*reader) map[string]T {
	return func(r *reader) map[string]T {
		values := map[string]T{}
		readList(func(r *reader) struct{} {
			key := readString(r)
			values[key] = read(r)
			return struct{}{}
		})(r)
		return values
	}
}

func readSetting(r *reader) Setting {
	switch readNumber[byte](r) {
	case settingString:
		return readString(r)
	case settingNumber:
		return readDouble(r)
	case settingBool:
		return readBool(r)
	default:
		return readList(readString)(r)
	}
}
