package libraryname;

/** An object that is passed to the library. Its pointer is good from the first method to the second. */
interface NativeArgument {
  long acquire();

  void release();
}
