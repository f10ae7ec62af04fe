import java.nio.file.*;
import java.time.*;
import java.util.*;
import org.leafsim.*;
import org.leafsim.analysis.*;
import org.leafsim.data.*;
