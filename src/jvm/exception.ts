/** An exception as user code sees it. The engine and the library throw these; any other error is a fault of ours. */
export class JvmException extends Error {
  /** The qualified class name. */
  readonly javaClass: string;
  readonly suppressed: JvmException[] = [];

  /** A `className` without a package is in java.lang. `detail` is what getMessage() returns. */
  constructor(
    className: string,
    public detail: string | null = null,
    public causedBy: JvmException | null = null,
  ) {
    super(detail === null ? className : `${className}: ${detail}`);
    this.javaClass = className.includes('.') ? className : `java.lang.${className}`;
  }
}
