#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Minus,
    Plus,
    Not,
}

impl UnaryOperator {
    pub const ALL: [Self; 3] = [Self::Minus, Self::Plus, Self::Not];

    pub fn from_symbol(symbol: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|operator| operator.symbol() == symbol)
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Minus => "-",
            Self::Plus => "+",
            Self::Not => "!",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    Concatenate,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    StrictEqual,
    NotEqual,
    And,
    Or,
}

impl BinaryOperator {
    /// From the loosest binding to the tightest.
    pub const BY_PRECEDENCE: [&[Self]; 6] = [
        &[Self::Or],
        &[Self::And],
        &[Self::Equal, Self::NotEqual, Self::StrictEqual],
        &[Self::Less, Self::LessOrEqual, Self::Greater, Self::GreaterOrEqual],
        &[Self::Add, Self::Subtract, Self::Concatenate],
        &[Self::Multiply, Self::Divide, Self::Remainder],
    ];

    pub fn from_symbol(symbol: &str) -> Option<Self> {
        let is_written = |operator: &Self| operator.symbol().bytes().eq(symbol.bytes());
        Self::BY_PRECEDENCE.into_iter().flatten().copied().find(is_written)
    }

    pub fn precedence(self) -> usize {
        Self::BY_PRECEDENCE.iter().take_while(|level| !level.contains(&self)).count()
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Concatenate => "|",
            Self::Less => "<",
            Self::LessOrEqual => "<=",
            Self::Greater => ">",
            Self::GreaterOrEqual => ">=",
            Self::Equal => "==",
            Self::StrictEqual => "===",
            Self::NotEqual => "!=",
            Self::And => "&&",
            Self::Or => "||",
        }
    }
}
