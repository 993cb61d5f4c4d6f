import type { ReadOptions } from '../read/options.ts';

export interface PublicDataset {
  readonly id: string;
  /** Its name in the cache or in a data folder. */
  readonly file: string;
  /** Pinned to a commit, so that the bytes cannot change. */
  readonly url: string;
  readonly sha256: string;
  readonly description: string;
  readonly credit: string;
  readonly read: ReadOptions;
}

/** These files belong to their authors, and most state no licence, so the package points at them and ships none. */
export const publicDatasets: readonly PublicDataset[] = [
  {
    id: 'carparts',
    file: 'carparts.csv',
    url: 'https://raw.githubusercontent.com/brunoklein99/deepar/c4aa7ac8c14e5ca187ee572a1a85a3279c990cbc/data/carparts.csv',
    sha256: '30a057a3994a63c58256581a065c82444d95bdaae390a1a0c8820aeb8ef8e339',
    description: '2,674 car parts over 51 months; 165 of them have missing months',
    credit: 'Hyndman, Koehler, Ord and Snyder 2008, through the R package expsmooth',
    read: {},
  },
  {
    id: 'raf',
    file: 'raf.xls',
    url: 'https://raw.githubusercontent.com/danieldehaan96/spdf/e0fa6cede0aa27d029fd853950ce14025e62d7db/RAF%20data%20-%207%20years%20demand%20%20-%205000%20items.xls',
    sha256: '1165f2d54759bf7661becc39a2e80265626b59965c61f2ad8ad12a3d7940cf09',
    description: '5,000 Royal Air Force parts over 84 months, with prices and lead times',
    credit: 'Royal Air Force, published by D. de Haan 2021',
    read: {},
  },
  {
    id: 'raf-demand',
    file: 'raf.csv',
    url: 'https://raw.githubusercontent.com/StefanoDamato/fable.intermittent/d372903c63f9b24eb13fd3997b325a24a656cd1e/data-raw/RAF.csv',
    sha256: 'b1da43495db088504a88d00c9f6a10a5180a9ab4afb84ec5a95b681b0be5cadc',
    description: 'The demand of the same 5,000 Royal Air Force parts, without ids or dates',
    credit: 'Royal Air Force, through the R package fable.intermittent',
    read: { frequency: 'monthly' },
  },
  {
    id: 'auto',
    file: 'auto.csv',
    url: 'https://raw.githubusercontent.com/StefanoDamato/fable.intermittent/d372903c63f9b24eb13fd3997b325a24a656cd1e/data-raw/Auto.csv',
    sha256: 'f96aa553dd253321ab46e6f23dae99bf1f5f3b5dc81f874e054b13312aebc62a',
    description: '3,000 automotive parts over 24 months, without ids or dates',
    credit: 'The R package fable.intermittent',
    read: { frequency: 'monthly' },
  },
  {
    id: 'man',
    file: 'man.xlsx',
    url: 'https://raw.githubusercontent.com/danieldehaan96/spdf/e0fa6cede0aa27d029fd853950ce14025e62d7db/manufacturing_dataset.xlsx',
    sha256: 'fa80798ece47c5835c473ac3e8f7d30cff267aaa2d26329e48ae2afa78ef0b7d',
    description: "3,451 of a manufacturer's parts over 150 weeks, with prices and lead times",
    credit: 'Published by D. de Haan 2021',
    read: { leadTimeUnit: 'weeks' },
  },
  {
    id: 'monash-carparts',
    file: 'car_parts_dataset_without_missing_values.tsf',
    url: 'https://raw.githubusercontent.com/JonathanBechtel/time-series-ensembles/cf81f944d963d059c3fb36e99c828e34ecd13e4a/data/car_parts_dataset_without_missing_values.tsf',
    sha256: 'b96623f8f21cf3246b1979e4b2fbebde760581178fece37b2ff15f091763fb67',
    description: 'The 2,674 car parts, with missing months set to zero',
    credit: 'Monash Time Series Forecasting Archive (Godahewa et al. 2021)',
    read: {},
  },
  {
    id: 'hospital',
    file: 'hospital_dataset.tsf',
    url: 'https://raw.githubusercontent.com/JonathanBechtel/time-series-ensembles/95682c3269bb7b644c2b60c895a6fd00c85729b7/data/hospital_dataset.tsf',
    sha256: 'b84c2d28f5154958cb31229a8db1b79eaba9b2307b477c02475eee698ed176e1',
    description: 'Patient counts for 767 medical products over 84 months',
    credit: 'Monash Time Series Forecasting Archive (Godahewa et al. 2021)',
    read: {},
  },
  {
    id: 'm3-monthly',
    file: 'm3_monthly_dataset.tsf',
    url: 'https://raw.githubusercontent.com/JonathanBechtel/time-series-ensembles/95682c3269bb7b644c2b60c895a6fd00c85729b7/data/m3_monthly_dataset.tsf',
    sha256: '962e5e217d3c98780ef240416daa4773a8e65961ea47e0a769178be58622d9c5',
    description: 'The 1,428 monthly series of the M3 competition, of 66 to 144 months',
    credit: 'Makridakis and Hibon 2000, through the Monash Time Series Forecasting Archive (Godahewa et al. 2021)',
    // One value is negative. It is not a return, and the published results include it.
    read: { returns: 'keep' },
  },
];
