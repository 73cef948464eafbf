/** What the standard headers and the compiler declare at the top level, where a namespace cannot have the same name. */
import { wordSet } from "../target.ts";

// spellwright:off
/** Each also has a form for `float`, and one for `long double`. */
const MATHEMATICS = wordSet(`
  acos acosh asin asinh atan atan2 atanh cabs cacos cacosh carg casin casinh catan catanh cbrt ccos ccosh ceil
  cexp cimag clog clog10 conj copysign cos cosh cpow cproj creal csin csinh csqrt ctan ctanh drem erf erfc exp
  exp10 exp2 expm1 fabs fdim finite floor fma fmax fmin fmod frexp gamma hypot ilogb isinf isnan j0 j1 jn
  ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan nearbyint nextafter nexttoward
  pow pow10 remainder remquo rint round roundeven scalb scalbln scalbn significand sin sincos sinh sqrt tan
  tanh tgamma trunc y0 y1 yn`);

export const GLOBAL_NAMES = wordSet(
  `
  a64l abort abs alloca arc4random asctime asprintf atexit atof atoi atol atoll bcmp bcopy bsearch btowc bzero
  calloc clearenv clearerr clock clone ctermid ctime cuserid daylight dcgettext dgettext difftime div dprintf
  drand48 duplocale dysize ecvt erand48 execl execle execlp execv execve execvp exit fclose fcloseall fcvt
  fdopen feclearexcept fegetenv fegetexceptflag fegetround feholdexcept feof feraiseexcept ferror fesetenv
  fesetexceptflag fesetround fetestexcept feupdateenv fflush ffs ffsl ffsll fgetc fgetpos fgetpos64 fgets
  fgetwc fgetws fileno flockfile fmemopen fopen fopen64 fopencookie fork fprintf fputc fputs fputwc fputws
  fread free freelocale freopen freopen64 fscanf fseek fseeko fseeko64 fsetpos fsetpos64 ftell ftello ftello64
  ftrylockfile funlockfile fwide fwprintf fwrite fwscanf gcvt getc getchar getcpu getdate getdelim getenv
  getline getloadavg getpt getsubopt gettext getw getwc getwchar gmtime grantpt imaxabs index initstate
  isalnum isalpha isascii isblank iscntrl isctype isdigit isgraph islower isprint ispunct isspace isupper
  iswalnum iswalpha iswblank iswcntrl iswctype iswdigit iswgraph iswlower iswprint iswpunct iswspace iswupper
  iswxdigit isxdigit itimerspec jrand48 l64a labs lcong48 lconv ldiv llabs lldiv localeconv localtime lrand48
  malloc mblen mbrlen mbrtowc mbsinit mbsnrtowcs mbsrtowcs mbstowcs mbtowc memchr memcmp memcpy memmove
  mempcpy memset mkdtemp mkostemp mkostemp64 mkostemps mkostemps64 mkstemp mkstemp64 mkstemps mkstemps64
  mktemp mktime mrand48 nanosleep newlocale nrand48 obstack pclose perror popen printf pselect ptsname putc
  putchar putenv puts putw putwc putwchar qecvt qfcvt qgcvt qsort rand random realloc reallocarray realpath
  remove rename renameat renameat2 rewind rindex rpmatch scanf seed48 select setbuf setbuffer setenv
  setlinebuf setlocale setns setstate setvbuf sigevent snprintf sprintf srand srand48 srandom sscanf stpcpy
  stpncpy strcasecmp strcat strchr strcmp strcpy strcspn strdup strfmon strfromd strfromf strfromf128
  strfromf32 strfromf32x strfromf64 strfromf64x strfroml strftime strlen strncasecmp strncat strncmp strncpy
  strndup strnlen strpbrk strptime strrchr strspn strstr strtod strtof strtof128 strtof32 strtof32x strtof64
  strtof64x strtol strtold strtoll strtoq strtoul strtoull strtouq swprintf swscanf system tempnam time timegm
  timelocal timespec timeval timex timezone tm tmpfile tmpfile64 tmpnam toascii tolower toupper towctrans
  towlower towupper tzname tzset uint ulong ungetc ungetwc unlockpt unsetenv unshare uselocale ushort valloc
  vasprintf vdprintf vfprintf vfscanf vfwprintf vfwscanf vprintf vscanf vsnprintf vsprintf vsscanf vswprintf
  vswscanf vwprintf vwscanf wcpcpy wcpncpy wcrtomb wcscasecmp wcscat wcschr wcschrnul wcscmp wcscoll wcscpy
  wcscspn wcsdup wcsftime wcslen wcsncasecmp wcsncat wcsncmp wcsncpy wcsnlen wcsnrtombs wcspbrk wcsrchr
  wcsrtombs wcsspn wcsstr wcstod wcstof wcstof128 wcstof32 wcstof32x wcstof64 wcstof64x wcstok wcstol wcstold
  wcstoll wcstombs wcstoq wcstoul wcstoull wcstouq wcswcs wcswidth wcsxfrm wctob wctomb wctrans wctype wcwidth
  wmemchr wmemcmp wmemcpy wmemmove wmempcpy wmemset wprintf wscanf main`,
  [...MATHEMATICS].flatMap((name) => [name, `${name}f`, `${name}l`]),
);
