/** A small dated tree to try. Its ages are round figures within the commonly quoted ranges, not a study's estimates. */
export const APES = {
  name: 'Apes (approximate ages, in millions of years)',
  text: `((Siamang:7,'Lar gibbon':7):13,
    (('Bornean orangutan':1,'Sumatran orangutan':1):14,
     (Gorilla:9,(Human:6.5,(Chimpanzee:2,Bonobo:2):4.5):2.5):6):5);`,
};
