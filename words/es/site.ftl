site =
    .title = { $page } · editscope
    .menu = Laboratorios
    .go-to = Ir a
    .home = Portada
    .lessons = Lecciones
    .share = Compartir
    .use-light = Usar el tema claro
    .use-dark = Usar el tema oscuro
    .too-long = Esta entrada es demasiado larga para un enlace.
    .save = Guardarla en un archivo
    .may-be-cut-off = Este enlace no lleva el paso al final, así que puede estar cortado. Comprueba que las cadenas estén completas.
error-empty-link = esta dirección no contiene ninguna entrada, porque era demasiado larga para un enlace. Pide el archivo del escenario.

about =
    .name = Acerca de este laboratorio
    .lesson = Lección
    .more = Más

lessons =
    .next = Siguiente:
    .over = Esa fue la última lección.
    .experiments = Mide tú los tiempos de los algoritmos.

door =
    .title = ¿A qué distancia están dos palabras?
    .what = Su **distancia de edición** es el menor número de letras que hay que insertar, borrar o sustituir para convertir una en la otra.
    .try = Esta tabla la calcula. Escribe dos palabras y mira cómo cambia.
    .from = De la palabra A
    .to = A la palabra B
    .ways = Para seguir
    .learn = Apréndela
    .learn-more = Lecciones breves, desde la primera tabla hasta tres artículos de investigación.
    .step = Sigue el algoritmo 1 paso a paso
    .step-more = Una palabra pierde una letra. Repara la tabla en vez de llenarla de nuevo.
    .slide = Ponla en una diapositiva
    .slide-more = Cualquier vista, con tu propio ejemplo. No necesita conexión.
    .labs = Todos los laboratorios
    .answer =
        { $edits ->
            [0] Las dos palabras son iguales, así que no hace falta ninguna edición.
            [1] **Una edición** convierte { QUOTE($a) } en { QUOTE($b) }.
           *[other] **{ $edits } ediciones** convierten { QUOTE($a) } en { QUOTE($b) }, y no bastan menos.
        }
    .again = Ver las ediciones
    .longer = Tus cadenas son demasiado largas para mostrarlas aquí, y se guardan para los laboratorios. Las palabras que escribas aquí las sustituyen; Atrás las recupera.
