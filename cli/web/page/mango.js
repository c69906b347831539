// Mango Bajito's examples. The server sends this file only if it offers the language.

/** @type {import("./examples.js").Example[]} */
export const EXAMPLES = [
  {
    title: "hello",
    text: `jeva nombre : higuerote = hablame("¿Cómo te llamas? ");
rescata("Hola, ", nombre);`,
  },
  {
    title: "guess",
    text: `jeva secreto : mango = 37;
culito intento : mango = 0;
echale_bolas_si intento nie secreto {
  meando {
    intento = (mango) hablame("¿Qué número es? ");
    si_es_asi intento < secreto { rescata("Más"); }
    o_asi intento > secreto { rescata("Menos"); }
  } fuera_del_perol {
    rescata("Eso no es un número");
  }
}
rescata("¡Ese es!");`,
  },
  {
    title: "sorting",
    text: `echar_cuento cambiar(aki_toy a : mango, aki_toy b : mango) {
  jeva antes : mango = a;
  a = b;
  b = antes;
}

culito datos : mango[4] = [7, 2, 9, 4];
repite_burda fin entre 3 hasta 0 con_flow -1 {
  repite_burda i entre 0 hasta fin {
    si_es_asi datos[i] > datos[i + 1] {
      cambiar(datos[i], datos[i + 1]);
    }
  }
}
rescata(datos);`,
  },
  {
    title: "list",
    text: `arroz_con_mango Nodo {
  valor : mango;
  ahi_ta resto : Nodo;
}

ahi_ta lista : Nodo = pelabola;
repite_burda i entre 1 hasta 4 {
  lista = cero_km Nodo(i, lista);
}
echale_bolas_si lista nie pelabola {
  rescata(lista.valor);
  lista = lista.resto;
}`,
  },
];
