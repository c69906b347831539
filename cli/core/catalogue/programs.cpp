#include "cli/core/catalogue/programs.hpp"

namespace shapelang::cli {

Message message_for(lang::Problem problem) {
  using enum lang::Problem;
  const std::string_view code = lang::name_of(problem);
  switch (problem) {
    case UnknownCharacter:
      return {code,
              {"The sign {0} means nothing in Shapelang.", "El signo {0} no significa nada en Shapelang."},
              {"Take it out. Numbers are whole, and a note to yourself starts with #.",
               "Quítalo. Los números son enteros, y una nota para ti empieza por #."}};
    case UnreadableFigure:
      return {code,
              {"The ? stands for a figure that could not be read.",
               "El ? está en lugar de una figura que no se pudo leer."},
              {"Draw it again more clearly, or say what it is with --fix.",
               "Dibújala otra vez más clara, o di cuál es con --fix."}};
    case NumberTooBig:
      return {code,
              {"The number {0} is too big.", "El número {0} es demasiado grande."},
              {"The biggest is 9223372036854775807. If these are two numbers, put ; between them.",
               "El mayor es 9223372036854775807. Si son dos números, pon ; entre ellos."}};
    case NoValueAfter:
      return {code,
              {"Something is missing after {0}", "Falta algo después de {0}"},
              {"Put a number or a variable after it.", "Pon un número o una variable detrás."}};
    case NoValueBefore:
      return {code,
              {"Something is missing before {0}", "Falta algo antes de {0}"},
              {"Put a number or a variable before it, in the same row.",
               "Pon un número o una variable delante, en la misma fila."}};
    case NoOrEqual:
      return {code,
              {"Here {0} and = are two signs, with nothing between them.",
               "Aquí {0} y = son dos signos, sin nada entre ellos."},
              {"Write {0}= with no space, or draw both signs in one circle.",
               "Escribe {0}= sin espacio, o dibuja los dos signos en un solo círculo."}};
    case PostfixOrder:
      return {code,
              {"The sign {0} has nothing after it.", "El signo {0} no tiene nada detrás."},
              {"It goes between its two numbers, as in 5 {0} 2. For a program in RPN, add --rpn.",
               "Va entre sus dos números, como en 5 {0} 2. Para un programa en RPN, añade --rpn."}};
    case UnclosedParenthesis:
      return {code,
              {"This ( is never closed.", "Este ( no se cierra nunca."},
              {"Add a ) where it should end.", "Añade un ) donde deba terminar."}};
    case UnopenedParenthesis:
      return {code,
              {"This ) has no ( to close.", "Este ) no tiene ningún ( que cerrar."},
              {"Take it out, or add a ( before it.", "Quítalo, o añade un ( antes."}};
    case NotInParentheses:
      return {code,
              {"{0} cannot stand here, inside the parentheses of a calculation.",
               "{0} no puede ir aquí, dentro de los paréntesis de una cuenta."},
              {"Put a ) before it, or a sign such as +.", "Pon delante un ) o un signo como +."}};
    case NoBlock:
      return {code,
              {"This {0} does not say what to do.", "Este {0} no dice qué hay que hacer."},
              {"Add DO, the steps and END, as in {0} 3 DO 1 PRINT END.",
               "Añade DO, los pasos y END, como en {0} 3 DO 1 PRINT END."}};
    case NoParenthesisBlock:
      return {code,
              {"The steps of this {0} need parentheses, like the first steps of its IF.",
               "Los pasos de este {0} necesitan paréntesis, como los primeros pasos de su IF."},
              {"Put ( before them and ) after them.", "Pon ( delante de ellos y ) detrás."}};
    case NoEnd:
      return {code,
              {"This {0} has no END.", "Este {0} no tiene END."},
              {"Add END after its last step.", "Añade END después de su último paso."}};
    case StrayEnd:
      return {code,
              {"This END has nothing to end.", "Este END no tiene nada que terminar."},
              {"Take it out, or look for a missing IF, FOR or WHILE before it.",
               "Quítalo, o mira si falta un IF, un FOR o un WHILE antes."}};
    case StrayDo:
      return {code,
              {"This DO has no IF, FOR or WHILE.", "Este DO no tiene IF, FOR ni WHILE."},
              {"Take it out, or start as in FOR 3 DO.", "Quítalo, o empieza como en FOR 3 DO."}};
    case StrayElse:
      return {code,
              {"This {0} has no IF.", "Este {0} no tiene IF."},
              {"Put it right after the steps of an IF, as in IF X > 2 DO 1 ELSE 0 END.",
               "Ponlo justo después de los pasos de un IF, como en IF X > 2 DO 1 ELSE 0 END."}};
    case BranchAfterElse:
      return {code,
              {"This {0} comes after its IF has had an ELSE.", "Este {0} llega cuando su IF ya ha tenido un ELSE."},
              {"An IF has only one ELSE, and it goes last.", "Un IF solo tiene un ELSE, y va al final."}};
    case NotPostfix:
      return {code,
              {"{0} cannot be part of a program in RPN.", "{0} no puede formar parte de un programa en RPN."},
              {"Use only numbers, signs and PRINT, or leave out --rpn.",
               "Usa solo números, signos y PRINT, o quita --rpn."}};
    case UnknownInstruction:
      return {code,
              {"There is no instruction called {0}.", "No hay ninguna instrucción llamada {0}."},
              {"Check its spelling. A label ends with a colon, and a comment starts with a semicolon.",
               "Revisa cómo se escribe. Una etiqueta acaba en dos puntos, y un comentario empieza por punto y coma."}};
    case MissingOperand:
      return {code,
              {"Something is missing after {0}.", "Falta algo después de {0}."},
              {"Add its number, register, variable or label, as in PUSH 5 or JMP again.",
               "Añade su número, registro, variable o etiqueta, como en PUSH 5 o JMP otra."}};
    case UnexpectedWord:
      return {code,
              {"The line should end before {0}.", "La línea debería acabar antes de {0}."},
              {"Write one instruction in each line, and start a comment with a semicolon.",
               "Escribe una instrucción en cada línea, y empieza los comentarios por punto y coma."}};
    case NotANumber:
      return {code,
              {"{0} is not a whole number.", "{0} no es un número entero."},
              {"Put a number in its place, as in PUSH 5.", "Pon un número en su lugar, como en PUSH 5."}};
    case NotARegister:
      return {code,
              {"{0} is not a register.", "{0} no es un registro."},
              {"The registers are R0 to R7.", "Los registros van de R0 a R7."}};
    case UnknownLabel:
      return {code,
              {"There is no label called {0}.", "No hay ninguna etiqueta llamada {0}."},
              {"Check its spelling, or write {0}: where the program should go.",
               "Revisa cómo se escribe, o pon {0}: donde deba ir el programa."}};
    case DefinedTwice:
      return {code,
              {"{0} is already defined further up.", "{0} ya está definido más arriba."},
              {"Take one of the two out, or give a label another name.",
               "Quita uno de los dos, o cambia el nombre de una etiqueta."}};
    case DivisionByZero:
      return {code,
              {"Nothing can be divided by zero.", "No se puede dividir entre cero."},
              {"Make sure that the number after this sign is not 0.",
               "Comprueba que el número que sigue a este signo no sea 0."}};
    case Overflow:
      return {code,
              {"The answer here is too big for the machine.", "Este resultado es demasiado grande para la máquina."},
              {"Use smaller numbers: an answer with up to 18 digits always fits.",
               "Usa números más pequeños: un resultado de hasta 18 cifras siempre cabe."}};
    case NegativeExponent:
      return {code,
              {"A power cannot have a negative exponent.", "Una potencia no puede tener exponente negativo."},
              {"Make sure that the number after this sign is 0 or more.",
               "Comprueba que el número que sigue a este signo sea 0 o más."}};
    case UnsetVariable:
      return {code,
              {"{0} has no value yet.", "{0} todavía no tiene valor."},
              {"Give it one first, as in {0} = 3.", "Dale uno antes, como en {0} = 3."}};
    case NothingToPrint:
      return {code,
              {"There is nothing to print: the stack is empty.", "No hay nada que mostrar: la pila está vacía."},
              {"Put a number first, as in 5 PRINT.", "Pon un número antes, como en 5 PRINT."}};
    case StackTooShort:
      return {code,
              {"The stack has too few values for this step, which needs {0}.",
               "La pila tiene muy pocos valores para este paso, que necesita {0}."},
              {"Push them first, or start with them on the stack, as in --push 2 --push 5.",
               "Apílalos antes, o empieza con ellos en la pila, como en --push 2 --push 5."}};
    case ProgramTooLong:
      return {code,
              {"The program is longer than the limit of {0} MiB of text.",
               "El programa supera el límite de {0} MiB de texto."},
              {"Make it shorter, or raise the limit with --max-text.", "Acórtalo, o sube el límite con --max-text."}};
    case NestedTooDeep:
      return {
          code,
          {"Parentheses and blocks are nested deeper than the limit of {0}.",
           "Los paréntesis y los bloques se anidan más allá del límite de {0}."},
          {"Work out a part first, and keep it in a variable.", "Calcula antes una parte y guárdala en una variable."}};
    case TooManySteps:
      return {code,
              {"The program was still running at the limit of {0} steps.",
               "El programa seguía en marcha al llegar al límite de {0} pasos."},
              {"Look for a loop that never ends. If it needs more steps, raise the limit with --max-steps.",
               "Busca un bucle que no termine nunca. Si necesita más pasos, sube el límite con --max-steps."}};
    case OutOfMemory:
      return {code,
              {"The stack has grown past the limit of {0} MiB of memory.",
               "La pila ha crecido más allá del límite de {0} MiB de memoria."},
              {"Look for a loop that leaves values behind, or raise the limit with --max-memory.",
               "Busca un bucle que vaya dejando valores, o sube el límite con --max-memory."}};
    case TooMuchOutput:
      return {code,
              {"The program has reached the limit of {0} MiB of output.",
               "El programa ha llegado al límite de {0} MiB de salida."},
              {"Look for a loop that never ends, or raise the limit with --max-output.",
               "Busca un bucle que no termine nunca, o sube el límite con --max-output."}};
    default:
      if (const std::optional<Message> message = message_for_text(problem)) return *message;
  }
  throw std::invalid_argument("not a problem");
}

}  // namespace shapelang::cli
