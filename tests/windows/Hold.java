import java.io.FileInputStream;

/** Holds a file as Excel does, until its input ends. */
public class Hold {
    public static void main(String[] arguments) throws Exception {
        try (FileInputStream held = new FileInputStream(arguments[0])) {
            System.out.println(held.available());
            System.in.read();
        }
    }
}
