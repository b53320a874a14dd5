//! Problems found on the way, and the one list of their codes.

use oa_php::Location;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

macro_rules! codes {
    ($($variant:ident = $name:literal,)*) => {
        /// The names are a promise to users: they appear in output and in config files.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub enum Code { $($variant,)* }

        impl Code {
            pub const ALL: &[Code] = &[$(Code::$variant,)*];

            pub fn name(self) -> &'static str {
                match self { $(Code::$variant => $name,)* }
            }
        }
    };
}

codes! {
    // Reading source
    SyntaxError = "syntax-error",
    UnreadableFile = "unreadable-file",
    UnknownEncoding = "unknown-encoding",
    LimitReached = "limit-reached",

    // Scraping
    MissingAction = "missing-action",
    ActionNotReached = "action-not-reached",
    UnresolvedRoute = "unresolved-route",
    UnknownTable = "unknown-table",
    InternalError = "internal-error",

    // Annotations
    InvalidAnnotation = "invalid-annotation",
    UnknownAnnotation = "unknown-annotation",
    UnknownClass = "unknown-class",
    UnknownConstant = "unknown-constant",
    InvalidYaml = "invalid-yaml",
    PhpTypeName = "php-type-name",
    DuplicateRoute = "duplicate-route",
    DuplicateComponent = "duplicate-component",

    // Lint
    DocblockType = "docblock-type",
    DocblockValue = "docblock-value",
    UnknownArgument = "unknown-argument",
    UnroutedOperation = "unrouted-operation",
    AnnotatedField = "annotated-field",
    AnnotatedType = "annotated-type",
    AnnotatedStatus = "annotated-status",
    InvalidExample = "invalid-example",

    // Writing the document
    ShadowedRoute = "shadowed-route",
    UnknownPathParameter = "unknown-path-parameter",
    UnknownSecurityScheme = "unknown-security-scheme",
    RepeatedPrefix = "repeated-prefix",
    DanglingReference = "dangling-reference",
    HiddenComponent = "hidden-component",
    UnaccountedTag = "unaccounted-tag",
    UnknownCustomer = "unknown-customer",
    LostInConversion = "lost-in-conversion",
    InvalidDocument = "invalid-document",
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    pub location: Option<Location>,
    pub message: String,
    pub remedy: Option<String>,
    /// Other places involved, each with its part in the problem.
    pub related: Vec<(Location, String)>,
}

impl Diagnostic {
    pub fn error(code: Code, message: impl Into<String>) -> Self {
        Self::new(Severity::Error, code, message)
    }

    pub fn warning(code: Code, message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, code, message)
    }

    pub fn new(severity: Severity, code: Code, message: impl Into<String>) -> Self {
        Self { severity, code, location: None, message: message.into(), remedy: None, related: Vec::new() }
    }

    pub fn at(mut self, location: Location) -> Self {
        self.location = Some(location);
        self
    }

    pub fn remedy(mut self, remedy: impl Into<String>) -> Self {
        self.remedy = Some(remedy.into());
        self
    }

    pub fn related(mut self, location: Location, part: impl Into<String>) -> Self {
        self.related.push((location, part.into()));
        self
    }
}
