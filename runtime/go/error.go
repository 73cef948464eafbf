package libraryname

import (
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"sync"
)

// An ErrorKind is a node of the error tree. errors.Is matches an error with its own kind, and with each above it.
type ErrorKind struct {
	code   string
	parent *ErrorKind
}

var kindsByCode = map[string]*ErrorKind{}

func newErrorKind(code string, parent *ErrorKind) *ErrorKind {
	kindsByCode[code] = &ErrorKind{code, parent}
	return kindsByCode[code]
}

// Error returns the kind's code, such as "invalid_call".
func (k *ErrorKind) Error() string {
	return k.code
}

// Unwrap returns the kind's parent, or nil.
func (k *ErrorKind) Unwrap() error {
	if k.parent == nil {
		return nil
	}
	return k.parent
}

// An Error is any failure of the library. A callback may return one too.
type Error struct {
	Kind    *ErrorKind
	Message string
	// Parameters has what the message is about.
	Parameters map[string]string
	// Path and Line say where in a file the fault is, if it is in one.
	Path string
	Line int
	// Cause is the error that a callback returned, if that is why the call failed.
	Cause error
}

// Error returns the message.
func (e *Error) Error() string {
	return e.Message
}

// Is reports whether the error is of the kind target, or of any beneath it.
func (e *Error) Is(target error) bool {
	return e.Kind != nil && errors.Is(e.Kind, target)
}

// Unwrap returns the cause.
func (e *Error) Unwrap() error {
	return e.Cause
}

// A typedError is a struct that has the parameters of one kind of error, each as its own type.
type typedError interface{ fill(e *Error) bool }

// As lets errors.As give the struct of the error's kind, or of any above it.
func (e *Error) As(target any) bool {
	slot := reflect.ValueOf(target).Elem()
	if _, ok := slot.Interface().(typedError); !ok || slot.Kind() != reflect.Pointer {
		return false
	}
	made := reflect.New(slot.Type().Elem())
	fits := made.Interface().(typedError).fill(e)
	if fits {
		slot.Set(made)
	}
	return fits
}

// A callback's error may lack a parameter, which is then zero.
func numberParameter(e *Error, name string) float64 {
	number, _ := strconv.ParseFloat(e.Parameters[name], 64)
	return number
}

type panicked struct{ value any }

func (p panicked) Error() string {
	return fmt.Sprint("panic: ", p.value)
}

// A callback's error goes through the engine as text. Its number, as a parameter, brings the error itself back.
const causeParameter = "#"

var causes struct {
	sync.Mutex
	recent [64]error
	last   int
}

func rememberCause(err error) string {
	causes.Lock()
	defer causes.Unlock()
	causes.last++
	causes.recent[causes.last%len(causes.recent)] = err
	return strconv.Itoa(causes.last)
}

func recallCause(text string) error {
	causes.Lock()
	defer causes.Unlock()
	number, err := strconv.Atoi(text)
	if err != nil || number <= 0 || number <= causes.last-len(causes.recent) {
		return nil
	}
	return causes.recent[number%len(causes.recent)]
}

// failureOf gives the reply for a callback that failed.
func failureOf(err error) *writer {
	own, kind := &Error{}, callbackError
	if errors.As(err, &own) && own.Kind != nil {
		kind = own.Kind
	} else {
		errors.As(err, &kind)
	}
	parameters := map[string]string{causeParameter: rememberCause(err)}
	for name, value := range own.Parameters {
		parameters[name] = value
	}
	index := uint32(0)
	for codes := errorCodes(0); len(codes) > 0 && codes[0] != kind.code; codes = errorCodes(index) {
		index++
	}
	w := &writer{data: []byte{1}}
	writeUint32(w, index)
	writeString(w, err.Error())
	writeMap(writeString)(w, parameters)
	writeBool(w, own.Path != "")
	if own.Path != "" {
		writeString(w, own.Path)
	}
	writeUint32(w, uint32(own.Line))
	return w
}

func readError(r *reader) error {
	codes := errorCodes(readUint32(r))
	e := &Error{Message: readString(r), Parameters: readMap(readString)(r)}
	// A later library may have kinds that this package lacks. Their nearest ancestor stands for them.
	for _, code := range append(codes, engineError.code) {
		if e.Kind = kindsByCode[code]; e.Kind != nil {
			break
		}
	}
	if readBool(r) {
		e.Path = readString(r)
	}
	e.Line = readUnsigned(r)
	if r.err != nil {
		return r.err
	}
	e.Cause = recallCause(e.Parameters[causeParameter])
	delete(e.Parameters, causeParameter)
	if p, ok := e.Cause.(panicked); ok {
		panic(p.value)
	}
	return e
}
